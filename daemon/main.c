/* SPDX-License-Identifier: MIT */
/* lcdmuxd's command line. */
#include <getopt.h>
#include <stdlib.h>
#include <unistd.h>

#include "daemon/config/keys.h"
#include "daemon/config/warnings.h"
#include "daemon/run.h"

#define DEFAULT_CONFIG CONFIG_FOLDER "/lcdmux.conf"

enum { EXIT_USAGE = 2 };

static const char usage[] =
	"Usage: lcdmuxd [--config FILE] [--socket PATH] [--check]\n"
	"Drive one small LCD, and let programs share it. Stays in the foreground.\n\n"
	"  --config FILE  read this, not " DEFAULT_CONFIG "; with neither,\n"
	"                 drive a virtual 128x64 panel\n"
	"  --socket PATH  listen on this Unix socket, whatever the file says\n"
	"  --check        check the file, touch no hardware, and exit\n"
	"  --list-keys    list the keys of the file\n"
	"  --version      show the version\n";

static int check(struct invocation invocation)
{
	struct problem problem;
	struct config *config;
	struct log log;

	if (service_load_config(invocation, &config, &problem)) {
		fprintf(stderr, "lcdmuxd: %s\n", problem.text);
		return EXIT_FAILURE;
	}
	log_init(&log);
	config_log_warnings(config, &log);
	problem_describe(&problem, "%s is valid: %s on bus %s",
			 invocation.config_path ? invocation.config_path
						: "the built-in configuration",
			 config->panel.model, bus_names[config->panel.bus]);
	free(config);
	return puts(problem.text) < 0;
}

static int refuse(const char *cause)
{
	fprintf(stderr, "lcdmuxd: %s; try --help\n", cause);
	return EXIT_USAGE;
}

static int start(struct invocation invocation)
{
	struct address address;
	struct problem problem;

	if (invocation.socket && address_parse(invocation.socket, &address, &problem))
		return refuse(problem.text);
	if (invocation.socket && address.tcp)
		return refuse("--socket takes a path; set tcp in [listen] for a port");
	/* A file that is there but unreadable must fail, not fall back on the virtual panel. */
	if (!invocation.config_path && (access(DEFAULT_CONFIG, F_OK) == 0 || errno != ENOENT))
		invocation.config_path = DEFAULT_CONFIG;
	if (invocation.use == CONFIG_TO_CHECK)
		return check(invocation);
	signal(SIGPIPE, SIG_IGN);
	signal(SIGXFSZ, SIG_IGN);
	/* One thread flushes, and one writes the state file. */
	setenv("UV_THREADPOOL_SIZE", "2", 1);
	return run_daemon(invocation);
}

int main(int argc, char **argv)
{
	static const struct option options[] = {
		{ "config", required_argument, NULL, 'c' },
		{ "socket", required_argument, NULL, 's' },
		{ "check", no_argument, NULL, 'C' },
		{ "list-keys", no_argument, NULL, 'k' },
		{ "version", no_argument, NULL, 'v' },
		{ "help", no_argument, NULL, 'h' },
		{ 0 },
	};
	struct invocation invocation = { 0 };
	int option;

	while ((option = getopt_long(argc, argv, "h", options, NULL)) != -1) {
		switch (option) {
		case 'c':
			invocation.config_path = optarg;
			break;
		case 's':
			invocation.socket = optarg;
			break;
		case 'C':
			invocation.use = CONFIG_TO_CHECK;
			break;
		case 'k':
			keys_print(stdout);
			return EXIT_SUCCESS;
		case 'v':
			return puts("lcdmuxd " PACKAGE_VERSION) < 0;
		case 'h':
			return fputs(usage, stdout) < 0;
		default:
			return refuse("bad option");
		}
	}
	return optind < argc ? refuse("it takes only options") : start(invocation);
}
