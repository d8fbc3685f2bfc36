#!/usr/bin/env python3
from dispatch.cli import main

if __name__ == "__main__":
    main()
