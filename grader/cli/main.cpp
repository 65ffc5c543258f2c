#include "grader/cli/command.hpp"

int main(int argc, char** argv) { return myhill::run_program({argv + 1, argv + argc}); }
