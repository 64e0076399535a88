/* SPDX-License-Identifier: MIT */
#include "tests/unit/unit.h"

int main(void)
{
	return test_bitmap() + test_parsers() + test_shapes() + test_planners() + test_scene() +
		       test_state() !=
	       0;
}
