import sys

from thai_ratios.cli import main

sys.exit(main())
