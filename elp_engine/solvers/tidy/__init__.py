"""Takes the waste out of a schedule, because people drive it. The cost never rises.

Nothing here is public API.
"""

from elp_engine.solvers.tidy.cycles import warm_up
from elp_engine.solvers.tidy.tidying import NO_TRIMMING, tidy, tidy_changes
