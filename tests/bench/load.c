/* SPDX-License-Identifier: MIT */
/*
 * load MILLISECONDS WINDOW COMMAND-SIZE REPLY-SIZE PAUSE-US FD... <COMMANDS
 *
 * On each connected descriptor, sends WINDOW commands, reads their replies, and goes round again.
 * Prints the commands done, the nanoseconds taken, and the median and 99th percentile of a round.
 */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/socket.h>
#include <time.h>
#include <unistd.h>

enum { MILLISECONDS = 1, WINDOW, COMMAND_SIZE, REPLY_SIZE, PAUSE_US, FIRST_FD, MOST_WORDS = 512 };
enum { MOST_ROUNDS = 1 << 20, MOST_BYTES = 1 << 20 };

static uint64_t now(void)
{
	struct timespec time;

	clock_gettime(CLOCK_MONOTONIC, &time);
	return (uint64_t)time.tv_sec * 1000000000 + time.tv_nsec;
}

static int compare(const void *a, const void *b)
{
	return (*(const uint64_t *)a > *(const uint64_t *)b) -
	       (*(const uint64_t *)a < *(const uint64_t *)b);
}

static void go_round(const long *numbers, int count, const char *commands)
{
	static char replies[MOST_BYTES];
	const ssize_t out = numbers[WINDOW] * numbers[COMMAND_SIZE],
		      in = numbers[WINDOW] * numbers[REPLY_SIZE];

	for (int i = FIRST_FD; i < count; i++)
		if (send((int)numbers[i], commands, out, 0) != out)
			exit(EXIT_FAILURE);
	for (int i = FIRST_FD; i < count; i++)
		if (recv((int)numbers[i], replies, in, MSG_WAITALL) != in)
			exit(EXIT_FAILURE);
}

int main(int argc, char **argv)
{
	static uint64_t rounds[MOST_ROUNDS];
	static char commands[MOST_BYTES];
	size_t size = fread(commands, 1, sizeof(commands), stdin), count = 0, windows;
	long numbers[MOST_WORDS] = { 0 };
	uint64_t start = now(), end = start;

	if (argc <= FIRST_FD || argc > MOST_WORDS)
		return EXIT_FAILURE;
	for (int i = 1; i < argc; i++)
		numbers[i] = strtol(argv[i], NULL, 10);
	windows = size / (numbers[WINDOW] * numbers[COMMAND_SIZE]);
	while (windows && count < MOST_ROUNDS &&
	       end - start < numbers[MILLISECONDS] * UINT64_C(1000000)) {
		uint64_t before;

		if (numbers[PAUSE_US])
			usleep(numbers[PAUSE_US]);
		before = now();
		go_round(numbers, argc,
			 commands + count % windows * numbers[WINDOW] * numbers[COMMAND_SIZE]);
		end = now();
		rounds[count++] = end - before;
	}
	qsort(rounds, count, sizeof(*rounds), compare);
	printf("%zu %ju %ju %ju\n", count * (size_t)numbers[WINDOW] * (argc - FIRST_FD),
	       (uintmax_t)(end - start), (uintmax_t)rounds[count / 2],
	       (uintmax_t)rounds[count * 99 / 100]);
	return !count;
}
