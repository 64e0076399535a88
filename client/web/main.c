/* SPDX-License-Identifier: MIT */
/* lcdmux-web: shows the panel in a browser, and passes HTTP requests on to lcdmuxd. */
#include <getopt.h>
#include <jansson.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>

#include "client/web/server.h"

#define DEFAULT_LISTEN "127.0.0.1:8080"

static const char usage[] =
	"Usage: lcdmux-web [OPTION...]\n"
	"Show the panel in a browser, and pass JSON over HTTP on to lcdmuxd.\n\n"
	"  --listen HOST:PORT  where to serve (default: " DEFAULT_LISTEN ")\n"
	"  --socket PATH       the daemon's socket, as for lcdctl\n"
	"  --token-file FILE   let in only who has this token; needed beyond loopback\n"
	"  --host NAME         also answer to this name; may be repeated\n"
	"  --keys              allow pressing keys, and so answering menus and alerts\n"
	"  --help, --version\n\n"
	"Example: curl --json '[\"Hello\"]' http://" DEFAULT_LISTEN "/api/alert\n";

struct options {
	const char *listen, *token_file;
	const char *reply; /* to print in place of serving */
};

static int add_host(struct web *web, const char *name, struct problem *problem)
{
	int count = 0;

	while (web->hosts[count])
		count++;
	if (count == WEB_HOSTS)
		return FAIL(problem, EINVAL, "--host may be given at most %d times", WEB_HOSTS);
	if (!name[0] || strchr(name, '/') ||
	    (strchr(name, ':') && strchr(name, ':') == strrchr(name, ':')))
		return FAIL(problem, EINVAL, "--host takes a name alone, with no scheme or port");
	web->hosts[count] = name;
	return 0;
}

static int parse_options(int argc, char **argv, struct options *options, struct web *web,
			 struct problem *problem)
{
	enum { LISTEN, SOCKET, TOKEN_FILE, HOST, KEYS, HELP, SHOW_VERSION };
	static const struct option table[] = {
		{ "listen", required_argument, NULL, LISTEN },
		{ "socket", required_argument, NULL, SOCKET },
		{ "token-file", required_argument, NULL, TOKEN_FILE },
		{ "host", required_argument, NULL, HOST },
		{ "keys", no_argument, NULL, KEYS },
		{ "help", no_argument, NULL, HELP },
		{ "version", no_argument, NULL, SHOW_VERSION },
		{ 0 },
	};
	const char **const texts[] = { &options->listen, &web->socket, &options->token_file };
	int option;

	while ((option = getopt_long(argc, argv, "", table, NULL)) != -1) {
		if (option <= TOKEN_FILE)
			*texts[option] = optarg;
		else if (option == KEYS)
			web->keys = true;
		else if (option == HELP || option == SHOW_VERSION)
			options->reply =
				option == HELP ? usage : "lcdmux-web " PACKAGE_VERSION "\n";
		else if (option != HOST)
			return FAIL(problem, EINVAL, "try --help");
		else if (add_host(web, optarg, problem))
			return -EINVAL;
	}
	if (optind < argc)
		return FAIL(problem, EINVAL, "'%.64s' is no option; try --help", argv[optind]);
	if (address_parse(options->listen, &web->listen, problem) || !web->listen.tcp)
		return FAIL(problem, EINVAL,
			    "--listen takes HOST:PORT, as in " DEFAULT_LISTEN " or [::1]:8080");
	return 0;
}

static int read_token(const char *path, struct token *token, struct problem *problem)
{
	uint8_t content[TOKEN_FILE_MAX];
	FILE *file = fopen(path, "re");
	size_t size;
	int error;

	if (!file)
		return problem_system(problem, last_error(), path);
	size = fread(content, 1, sizeof(content), file);
	error = ferror(file) ? problem_system(problem, last_error(), path) : 0;
	fclose(file);
	if (!error && token_parse((struct span){ content, size }, token, problem))
		return FAIL(problem, EINVAL, "%s: %s", path, problem->text);
	return error;
}

static int serve(const struct options *options, struct web *web, struct problem *problem)
{
	const char *daemon_token_file = getenv("LCDMUX_TOKEN_FILE");
	struct MHD_Daemon *server;
	sigset_t ending;

	if (options->token_file && read_token(options->token_file, &web->token, problem))
		return -EINVAL;
	if (daemon_token_file && daemon_token_file[0] &&
	    read_token(daemon_token_file, &web->daemon_token, problem))
		return -EINVAL;

	/* These must come before there are threads. */
	json_object_seed(0);
	signal(SIGPIPE, SIG_IGN);
	sigemptyset(&ending);
	sigaddset(&ending, SIGINT);
	sigaddset(&ending, SIGTERM);
	sigprocmask(SIG_BLOCK, &ending, NULL);

	server = server_start(web, problem);
	if (!server)
		return FAIL(problem, EINVAL, "cannot listen on %s: %s", options->listen,
			    problem->text);
	fprintf(stderr, "lcdmux-web: serving http://%s/\n", options->listen);
	sigwait(&ending, &(int){ 0 });
	MHD_stop_daemon(server);
	return 0;
}

int main(int argc, char **argv)
{
	struct options options = { .listen = DEFAULT_LISTEN };
	struct web web = { 0 };
	struct problem problem;
	int status = parse_options(argc, argv, &options, &web, &problem) ? 2 : 0;

	if (!status && options.reply)
		return fputs(options.reply, stdout) < 0;
	if (!status)
		status = serve(&options, &web, &problem) ? 1 : 0;
	if (status)
		fprintf(stderr, "lcdmux-web: %s\n", problem.text);
	return status;
}
