from joints.calc.kind import Kind

KINDS: tuple[Kind, ...] = ()
