#!/bin/sh
# Nothing is installed: the bundle holds all that it needs.
root=${MYHILL_ROOT:-/autograder}
chmod +x "$root"/source/bin/* "$root/source/lib/loader"
