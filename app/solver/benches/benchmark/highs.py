"""Solves the LP file argv[1] for argv[2] seconds of CPU time, and prints the pools as JSON."""

import collections
import json
import sys
import time

import highspy

highs = highspy.Highs()
highs.setOptionValue("output_flag", False)
highs.setOptionValue("threads", 1)
highs.setOptionValue("mip_rel_gap", 0.0)
if highs.readModel(sys.argv[1]) == highspy.HighsStatus.kError:
    sys.exit("HiGHS cannot read the LP file.")

# HiGHS's own limit is on the clock, which would shortchange it on a busy machine.
start = time.process_time()
highs.cbMipInterrupt.subscribe(lambda event: event.interrupt(time.process_time() - start > float(sys.argv[2])))
highs.run()

pools = collections.defaultdict(list)
for name, value in zip(highs.getLp().col_names_, highs.getSolution().col_value):
    if name.startswith("x_"):
        _, pool, person = name.split("_")
        pools[pool] += [int(person)] * round(value)
seconds = time.process_time() - start
print(json.dumps({"pools": list(pools.values()), "bound": highs.getInfo().mip_dual_bound, "seconds": seconds}))
