# A CMAKE_TOOLCHAIN_FILE for the tests. Their programs are tiny, so a HiGHS that compiles quickly
# serves them better than one that runs quickly.
set(CMAKE_C_FLAGS_RELEASE "-O0 -DNDEBUG" CACHE STRING "")
set(CMAKE_CXX_FLAGS_RELEASE "-O0 -DNDEBUG" CACHE STRING "")
set(CMAKE_UNITY_BUILD ON CACHE BOOL "")
