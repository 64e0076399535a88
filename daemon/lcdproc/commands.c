/* SPDX-License-Identifier: MIT */
#include "daemon/lcdproc/commands.h"

#include "daemon/lcdproc/reservation.h"
#include "daemon/lcdproc/symbols.h"
#include "protocol/common/words.h"

enum { ANY = LCDPROC_MAX_WORDS, MAX_SLEEP = 60 };

struct request {
	struct lcdproc_server *server;
	struct lcdproc_client *client;
	struct screen *screen;	  /* for a command whose first word names one */
	const char *const *words; /* after the command and the screen; they end with NULL */
	struct problem *problem;
	bool answered; /* so "success" does not follow */
	int error;     /* of an option or a key, which has had its own reply */
};

/* For a reply of the command's own. */
static struct send_queue *reply(struct request *request)
{
	request->answered = true;
	return &request->client->queue;
}

static void answer_part(struct request *request, int error)
{
	send_queue_reply(&request->client->queue, error, request->problem);
	if (error)
		request->error = error;
}

/* On a strip, clients may be told of more cells than it has. */
static struct cell_layout told_layout(const struct lcdproc_server *server)
{
	struct cell_layout layout = server->font.layout;

	if (lcdproc_is_strip(server->scene->canvas)) {
		layout.columns = max_int(layout.columns, server->config->columns);
		layout.rows = max_int(layout.rows, server->config->rows);
	}
	return layout;
}

/* The dash is optional. */
static bool is_option(const char *word, const char *name)
{
	return strcmp(word + (word[0] == '-'), name) == 0;
}

static int hello(struct request *request)
{
	const struct cell_layout layout = told_layout(request->server);

	request->client->greeted = true;
	send_queue_greeting(reply(request), layout.columns, layout.rows,
			    symbol_bar_unit(&request->server->font), layout.height);
	return 0;
}

static int bye(struct request *request)
{
	request->client->leaving = request->answered = true;
	return 0;
}

static int noop(struct request *request)
{
	send_queue_printf(reply(request), "noop complete");
	return 0;
}

static int info(struct request *request)
{
	send_queue_printf(reply(request), "lcdmux on a %s panel",
			  request->server->scene->canvas.cells ? "character" : "graphic");
	return 0;
}

static int test_func(struct request *request)
{
	send_queue_printf(reply(request), "test_func_func:  0 -> test_func");
	for (int i = 0; request->words[i]; i++)
		send_queue_printf(reply(request), "test_func_func:  %d -> %s", i + 1,
				  request->words[i]);
	return 0;
}

static int refuse_sleep(struct request *request)
{
	int seconds, error = lcdproc_exact_number(request->words[0], &seconds, request->problem);

	if (error)
		return error;
	send_queue_printf(reply(request), "sleeping %d seconds",
			  max_int(min_int(seconds, MAX_SLEEP), 1));
	return FAIL(request->problem, ENOSYS, "the server never pauses; wait in the client");
}

static int set_client(struct request *request)
{
	if (!is_option(request->words[0], "name"))
		return FAIL(request->problem, EINVAL, "'%.64s' is no client option; use -name",
			    request->words[0]);
	return quota_set_string(request->client, &request->client->name, request->words[1],
				request->problem);
}

/* Clients rely on an unknown word being ignored. */
static int set_backlight(struct request *request)
{
	backlight_mode_set(&request->client->backlight, request->words[0], request->problem);
	return 0;
}

/* No panel of ours has spare pins. */
static int output(struct request *request)
{
	const char *word = request->words[0];
	int pins;

	if (strcmp(word, "on") == 0 || strcmp(word, "off") == 0)
		return 0;
	return lcdproc_exact_number(word, &pins, request->problem);
}

static struct reservations *keys_of(const struct request *request)
{
	return request->screen ? &request->screen->keys : &request->client->keys;
}

static int add_keys(struct request *request)
{
	static const char *const modes[] = { "-shared", "-exclusively", NULL };
	const char *const *names = request->words;
	int exclusive = false;

	if (!request->screen && names[0][0] == '-') {
		exclusive = lcdproc_choose(*names++, modes, "way to hold keys", request->problem);
		if (exclusive < 0)
			return exclusive;
	}
	for (; *names; names++) {
		const int error = reservation_add(request->client, keys_of(request), *names,
						  exclusive, request->problem);

		if (error)
			answer_part(request, error);
	}
	return 0;
}

static int delete_keys(struct request *request)
{
	for (const char *const *name = request->words; *name; name++)
		reservation_remove(request->client, keys_of(request), *name);
	return 0;
}

static int add_screen(struct request *request)
{
	return screen_list_add(&request->server->screens, request->client, request->words[0],
			       request->problem);
}

static int delete_screen(struct request *request)
{
	screen_list_remove(&request->server->screens, request->screen);
	return 0;
}

/* Each option has an answer of its own. */
static int set_screen(struct request *request)
{
	const struct cell_layout layout = told_layout(request->server);
	const int old_priority = request->screen->priority;

	for (const char *const *word = request->words; *word; word += word[1] ? 2 : 1)
		answer_part(request,
			    screen_set_option(request->screen, word[0], word[1], layout.columns,
					      layout.rows, request->problem));
	screen_list_requeue(&request->server->screens, request->screen, old_priority);
	request->answered = true;
	return 0;
}

static int add_widget(struct request *request)
{
	const char *const *words = request->words;
	const bool framed = words[2] && is_option(words[2], "in");

	if (framed && !words[3])
		return FAIL(request->problem, EINVAL, "option -in needs the id of a frame");
	return widget_tree_add(&request->screen->widgets, request->client, words[0], words[1],
			       framed ? words[3] : NULL, request->problem);
}

static int set_widget(struct request *request)
{
	widget_tree_set_font(&request->screen->widgets, &request->server->font);
	return widget_tree_set(&request->screen->widgets, request->client, request->words[0],
			       request->words + 1, &request->server->font, request->problem);
}

static int delete_widget(struct request *request)
{
	return widget_tree_delete(&request->screen->widgets, request->client, request->words[0],
				  request->problem);
}

enum needs { NEEDS_NOTHING, NEEDS_HELLO, NEEDS_SCREEN };

/* clang-format off */
static const struct command_spec {
	const char *name, *usage;
	int min_words, max_words; /* words after the name */
	enum needs needs;
	int (*run)(struct request *request);
	int (*run_on_menus)(struct menus *menus, struct lcdproc_client *client, const char *const *words,
			    struct problem *problem);
} commands[] = {
	{ "widget_set", "SCREEN WIDGET VALUE...", 3, ANY, NEEDS_SCREEN, .run = set_widget },
	{ "widget_add", "SCREEN WIDGET TYPE [-in FRAME]", 3, 5, NEEDS_SCREEN, .run = add_widget },
	{ "widget_del", "SCREEN WIDGET", 2, 2, NEEDS_SCREEN, .run = delete_widget },
	{ "screen_set", "SCREEN OPTION VALUE...", 2, ANY, NEEDS_SCREEN, .run = set_screen },
	{ "screen_add", "SCREEN", 1, 1, NEEDS_HELLO, .run = add_screen },
	{ "screen_del", "SCREEN", 1, 1, NEEDS_SCREEN, .run = delete_screen },
	{ "key_add", "SCREEN KEY...", 2, ANY, NEEDS_SCREEN, .run = add_keys },
	{ "key_del", "SCREEN KEY...", 2, ANY, NEEDS_SCREEN, .run = delete_keys },
	{ "client_add_key", "[-shared|-exclusively] KEY...", 1, ANY, NEEDS_HELLO, .run = add_keys },
	{ "client_del_key", "KEY...", 1, ANY, NEEDS_HELLO, .run = delete_keys },
	{ "client_set", "-name NAME", 2, 2, NEEDS_HELLO, .run = set_client },
	{ "menu_add_item", "PARENT ID TYPE [TEXT] [OPTION VALUE]...", 3, ANY, NEEDS_HELLO,
	  .run_on_menus = menus_add_item },
	{ "menu_set_item", "PARENT ID OPTION VALUE...", 3, ANY, NEEDS_HELLO,
	  .run_on_menus = menus_set_item },
	{ "menu_del_item", "PARENT ID", 2, 2, NEEDS_HELLO, .run_on_menus = menus_delete_item },
	{ "menu_goto", "ID [PREVIOUS]", 1, 2, NEEDS_HELLO, .run_on_menus = menus_go_to },
	{ "menu_set_main", "ID", 1, 1, NEEDS_HELLO, .run_on_menus = menus_set_main },
	{ "backlight", "on|off|toggle|blink|flash", 1, 1, NEEDS_HELLO, .run = set_backlight },
	{ "output", "on|off|NUMBER", 1, 1, NEEDS_HELLO, .run = output },
	{ "sleep", "SECONDS", 1, 1, NEEDS_HELLO, .run = refuse_sleep },
	{ "noop", "", 0, ANY, NEEDS_HELLO, .run = noop },
	{ "info", "", 0, ANY, NEEDS_HELLO, .run = info },
	{ "hello", "", 0, ANY, NEEDS_NOTHING, .run = hello },
	{ "bye", "", 0, ANY, NEEDS_NOTHING, .run = bye },
	{ "test_func", "", 0, ANY, NEEDS_NOTHING, .run = test_func },
};
/* clang-format on */

static const struct command_spec *find_command(const char *name, struct problem *problem)
{
	struct guess guess = { .word = name };

	for (size_t i = 0; i < COUNT_OF(commands); i++)
		if (strcmp(commands[i].name, name) == 0)
			return &commands[i];
	for (size_t i = 0; i < COUNT_OF(commands); i++)
		guess_consider(&guess, commands[i].name);
	problem_describe(problem, "there is no command '%.64s'", name);
	guess_offer(&guess, problem);
	return NULL;
}

static int run(struct request *request, const struct lcdproc_words *words)
{
	const struct command_spec *command =
		find_command(words->count ? words->list[0] : "", request->problem);

	if (!command)
		return -ENOSYS;
	if (command->needs != NEEDS_NOTHING && !request->client->greeted)
		return FAIL(request->problem, EPROTO, "send hello first");
	if (words->count - 1 < command->min_words || words->count - 1 > command->max_words)
		return FAIL(request->problem, EINVAL, "usage: %s %s", command->name,
			    command->usage);
	request->words = words->list + 1;
	if (command->needs == NEEDS_SCREEN) {
		request->screen = screen_find(request->client, *request->words++);
		if (!request->screen)
			return FAIL(request->problem, ENOENT,
				    "there is no screen '%.64s'; add it first", words->list[1]);
	}
	/* Clients use these two as pings, which must not count as drawing. */
	request->server->client_activity |=
		strcmp(command->name, "noop") != 0 && strcmp(command->name, "hello") != 0;
	if (command->run)
		return command->run(request);
	return command->run_on_menus(&request->server->menus, request->client, request->words,
				     request->problem);
}

int commands_execute(struct lcdproc_server *server, struct lcdproc_client *client, struct span line)
{
	struct lcdproc_words words;
	struct problem problem;
	struct request request = { .server = server, .client = client, .problem = &problem };
	int error = lcdproc_split(line, &words, &problem);

	if (!error)
		error = run(&request, &words);
	if (error || !request.answered)
		answer_part(&request, error);
	return request.error;
}
