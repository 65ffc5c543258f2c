# Builds the program as part of another project. ci/release goes through it, which saves a build.
cmake_minimum_required(VERSION 3.22)
project(outer CXX)
set(MYHILL_PROGRAM ON)
add_subdirectory(../.. inner)
