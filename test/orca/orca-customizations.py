# Orca runs this at its start. It sends the log to standard output a line at a time, where --debug-file would buffer it.
from orca import debug, settings

debug.debugFile = open(1, "w", buffering=1, closefd=False)
debug.debugLevel = debug.LEVEL_INFO

settings.enableKeyEcho = False
settings.sayAllOnLoad = False
settings.pageSummaryOnLoad = False
settings.enableSound = False
