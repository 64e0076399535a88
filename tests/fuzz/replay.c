/* SPDX-License-Identifier: MIT */
/* Without libFuzzer, a target runs once on each file that is named. */
#include <stdio.h>

#include "daemon/system/file.h"
#include "tests/fuzz/fuzz.h"

int main(int argc, char **argv)
{
	for (int i = 1; i < argc; i++) {
		struct buffer file = { .limit = 1 << 20 };
		struct problem problem;

		if (file_read(argv[i], &file, &problem)) {
			fprintf(stderr, "%s\n", problem.text);
			return EXIT_FAILURE;
		}
		LLVMFuzzerTestOneInput(file.size ? file.data : (const uint8_t *)"", file.size);
		buffer_release(&file);
	}
	return printf("%d replayed\n", argc - 1) < 0;
}
