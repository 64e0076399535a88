/* SPDX-License-Identifier: MIT */
#include "client/ctl/signals.h"

#include <signal.h>
#include <sys/signalfd.h>

int signals_open(struct problem *problem)
{
	static const int signals[] = { SIGHUP, SIGINT, SIGQUIT, SIGPIPE, SIGTERM };
	sigset_t set;
	int fd;

	sigemptyset(&set);
	for (size_t i = 0; i < COUNT_OF(signals); i++) {
		struct sigaction action;

		/* A blocked signal is queued even if it is ignored, which would undo nohup. */
		if (sigaction(signals[i], NULL, &action) || action.sa_handler != SIG_IGN)
			sigaddset(&set, signals[i]);
	}
	fd = signalfd(-1, &set, SFD_CLOEXEC);
	if (fd < 0)
		return problem_system(problem, last_error(), "signalfd");
	sigprocmask(SIG_BLOCK, &set, NULL);
	return fd;
}
