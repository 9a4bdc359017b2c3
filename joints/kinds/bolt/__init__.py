from joints.calc.kind import Kind
from joints.kinds.bolt.kind import BOLT

KINDS: tuple[Kind, ...] = (BOLT,)
