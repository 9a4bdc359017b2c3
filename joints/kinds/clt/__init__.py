"""Joints of CLT panels, and the springs and storey shears of their frame model."""

from joints.calc.kind import Kind
from joints.kinds.clt.drift_pin import DRIFT_PIN
from joints.kinds.clt.seismic_shear import SEISMIC_SHEAR
from joints.kinds.clt.shear_fitting import SHEAR_FITTING
from joints.kinds.clt.tension_bolt import TENSION_BOLT
from joints.kinds.clt.wall_springs import WALL_SPRINGS

KINDS: tuple[Kind, ...] = (TENSION_BOLT, DRIFT_PIN, SHEAR_FITTING, WALL_SPRINGS, SEISMIC_SHEAR)
