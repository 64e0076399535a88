/* SPDX-License-Identifier: MIT */
#include "daemon/config/load.h"

#include <ctype.h>
#include <ini.h>
#include <stdlib.h>

#include "daemon/config/keys.h"
#include "daemon/config/resolve.h"
#include "daemon/system/file.h"
#include "protocol/command.h"
#include "protocol/common/encoding.h"
#include "protocol/common/words.h"

enum { FILE_MAX = 256 * 1024, MAX_SETTINGS = 512 };

/* Where a member got its value, so that a later check can name the line. */
struct origin {
	const char *place;
	size_t size;
	const char *key;
	int line;
};

struct loader {
	struct config *config;
	struct chip_options chip_options;
	struct problem *problem;
	int error;
	struct span rest;
	int line;
	enum section section;
	void *target; /* the section's struct; NULL before the first section */
	int origin_count;
	struct origin origins[MAX_SETTINGS];
};

static const struct origin *find_origin(const struct loader *loader, const char *member)
{
	for (int i = 0; i < loader->origin_count; i++) {
		const struct origin *origin = &loader->origins[i];

		if (member >= origin->place && member < origin->place + origin->size)
			return origin;
	}
	return NULL;
}

static int record_origin(struct loader *loader, const void *place, size_t size, const char *key)
{
	const struct origin *earlier = find_origin(loader, place);

	if (earlier)
		return FAIL(loader->problem, EINVAL, "%s is already set on line %d", key,
			    earlier->line);
	if (loader->origin_count == MAX_SETTINGS)
		return FAIL(loader->problem, EINVAL, "a file may have at most %d settings",
			    MAX_SETTINGS);
	loader->origins[loader->origin_count++] = (struct origin){ place, size, key, loader->line };
	return 0;
}

/* Both kinds of named section start with their name. Returns NULL past the last. */
static char *named_section(struct loader *loader, int index, bool *same_kind)
{
	struct config *config = loader->config;

	if (loader->section == SECTION_LAYER) {
		*same_kind = true;
		return index < config->layer_count ? config->layers[index].name : NULL;
	}
	if (index == config->input_count)
		return NULL;
	*same_kind = config->inputs[index].kind == (int)(loader->section - SECTION_BUTTON);
	return config->inputs[index].name;
}

static int enter_named_section(struct loader *loader, struct span name)
{
	static const int limits[] = { [SECTION_LAYER] = CONFIG_MAX_LAYERS,
				      [SECTION_BUTTON] = CONFIG_MAX_BUTTONS,
				      [SECTION_ENCODER] = CONFIG_MAX_ENCODERS,
				      [SECTION_EVDEV] = CONFIG_MAX_EVDEVS };
	struct config *config = loader->config;
	const char *kind = section_names[loader->section], *other;
	bool same_kind;
	int count = 0;

	if (!name_is_valid(name))
		return FAIL(loader->problem, EINVAL, "write [%s NAME]; " NAME_RULE, kind);
	for (int i = 0; (other = named_section(loader, i, &same_kind)); i++) {
		if (same_kind && span_is(name, other))
			return FAIL(loader->problem, EINVAL, "there is already a %s '%.*s'", kind,
				    SPAN_QUOTE(name));
		count += same_kind;
	}
	if (count == limits[loader->section])
		return FAIL(loader->problem, EINVAL, "there may be at most %d [%s] sections", count,
			    kind);
	if (loader->section == SECTION_LAYER) {
		loader->target = &config->layers[config->layer_count++];
		layer_config_init(loader->target);
	} else {
		loader->target = &config->inputs[config->input_count++];
		input_config_init(loader->target, loader->section - SECTION_BUTTON);
	}
	memcpy(loader->target, name.data, name.size);
	return record_origin(loader, loader->target, 1, kind);
}

static int enter_section(struct loader *loader, const char *header)
{
	const char *end = strchr(header, ']');
	struct span inside;
	char word[64];
	int section;

	if (!end || end[1])
		return FAIL(loader->problem, EINVAL, "a section's line must end with ]");
	inside = span_trim((struct span){ (const uint8_t *)header + 1, end - header - 1 });
	snprintf(word, sizeof(word), "%.*s", (int)strcspn((const char *)inside.data, " \t]"),
		 inside.data);
	if (words_choice(word, section_names, &section, loader->problem))
		return FAIL(loader->problem, EINVAL, "unknown section: %s", loader->problem->text);
	inside = span_trim(span_after(inside, strlen(word)));
	loader->section = section;
	if (section >= SECTION_LAYER)
		return enter_named_section(loader, inside);
	loader->target =
		section == SECTION_LISTEN ? (void *)&loader->config->listen : loader->config;
	return inside.size ? FAIL(loader->problem, EINVAL, "[%s] takes no name", word) : 0;
}

/* Whether the # at `at` starts a value such as #ffb000. */
static bool starts_colour(struct span line, size_t at)
{
	const struct span before = span_trim((struct span){ line.data, at });
	size_t end = at + 1;

	while (end < line.size && isxdigit(line.data[end]))
		end++;
	return before.size && before.data[before.size - 1] == '=' && end - at == strlen("#ffb000");
}

/* A comment starts at ; or # after white space, outside quotes. */
static struct span take_line(struct span *rest)
{
	struct span line = span_take_line(rest);
	bool quoted = false;

	for (size_t i = 0; i < line.size; i++) {
		uint8_t byte = line.data[i];

		quoted ^= byte == '"';
		if ((byte == ';' || (byte == '#' && !starts_colour(line, i))) && !quoted &&
		    (!i || line.data[i - 1] <= ' '))
			line.size = i;
	}
	return span_trim(line);
}

/*
 * inih's source of lines. It would join an indented line to the one before, pass over an empty
 * section, and split a long line, and it does not tell its handler where it is. So it gets each
 * line trimmed and counted, and the sections are followed here.
 */
static char *feed_line(char *text, int size, void *context)
{
	struct loader *loader = context;
	struct span line;

	if (loader->error || !loader->rest.size)
		return NULL;
	line = take_line(&loader->rest);
	loader->line++;
	snprintf(text, size, "%.*s", (int)line.size, line.data);
	if (line.size > INI_MAX_LINE - 3)
		loader->error = FAIL(loader->problem, EINVAL, "a line may have at most %d bytes",
				     INI_MAX_LINE - 3);
	else if (text[0] == '[')
		loader->error = enter_section(loader, text);
	else if (text[0] && !strpbrk(text, "=:"))
		loader->error = FAIL(loader->problem, EINVAL,
				     "'%.64s' is neither KEY = VALUE nor [SECTION]", text);
	return loader->error ? NULL : text;
}

static int set_key(struct loader *loader, const char *name, const char *value)
{
	struct problem *problem = loader->problem;
	size_t length = strlen(value);
	bool quoted = length >= 2 && strchr("\"'", value[0]) && value[length - 1] == value[0];
	char unquoted[INI_MAX_LINE];
	const struct config_key *key;
	struct key_match match;

	if (!loader->target)
		return FAIL(problem, EINVAL, "'%.64s' must come after a section, such as [panel]",
			    name);
	if (key_find(loader->section, loader->target, &loader->chip_options, name, &match, problem))
		return -EINVAL;
	key = match.key;
	if (record_origin(loader, match.place, key->size, key->name))
		return -EINVAL;
	snprintf(unquoted, sizeof(unquoted), "%.*s", (int)length - 2 * quoted, value + quoted);
	if (!unquoted[0])
		return FAIL(problem, EINVAL, "%s has no value", key->name);
	if (value[0] == '"' && !quoted)
		return FAIL(problem, EINVAL, "%s: the quote does not end, or holds ' ;'",
			    key->name);
	if (key->parse(key, unquoted, match.place, problem))
		return FAIL(problem, EINVAL, "%s: %s", key->name, problem->text);
	return 0;
}

static int handle_key(void *context, const char *section, const char *name, const char *value)
{
	struct loader *loader = context;

	(void)section;
	loader->error = set_key(loader, name, value);
	return !loader->error;
}

/* Text that is pasted from a web page has no-break spaces, which look like any other. */
static void replace_no_break_spaces(struct buffer *text)
{
	struct span rest = buffer_span(text);

	for (text->size = 0; rest.size; text->size++) {
		bool no_break = span_starts(rest, "\xc2\xa0");

		text->data[text->size] = no_break ? ' ' : rest.data[0];
		rest = span_after(rest, no_break ? 2 : 1);
	}
}

static int parse(struct loader *loader, struct span file)
{
	struct buffer text = { .limit = 2 * FILE_MAX };
	int line;

	if (encoding_read_text(file, NULL, &text, &loader->line, loader->problem)) {
		buffer_release(&text);
		return FAIL(loader->problem, EINVAL, "%s; save the file as UTF-8",
			    loader->problem->text);
	}
	replace_no_break_spaces(&text);
	loader->rest = buffer_span(&text);
	loader->line = 0;
	line = ini_parse_stream(feed_line, loader, handle_key, loader);
	buffer_release(&text);
	if (line && !loader->error) {
		loader->line = line;
		return FAIL(loader->problem, EINVAL, "this is neither KEY = VALUE nor [SECTION]");
	}
	return loader->error;
}

static int load(struct loader *loader, const char *path, enum config_use use)
{
	struct buffer file = { .limit = FILE_MAX };
	struct problem *problem = loader->problem;
	int error = path ? file_read(path, &file, problem) : 0;
	const struct origin *origin;
	const void *bad_field = NULL;

	config_init(loader->config);
	chip_options_init(&loader->chip_options);
	if (!error && parse(loader, buffer_span(&file)))
		error = FAIL(problem, EINVAL, "%s:%d: %s", path, loader->line, problem->text);
	buffer_release(&file);
	if (error ||
	    config_resolve(loader->config, &loader->chip_options, use, &bad_field, problem) == 0)
		return error;
	origin = find_origin(loader, bad_field);
	if (!origin)
		origin = find_origin(loader, loader->config->panel.model);
	if (!origin)
		return -EINVAL;
	return FAIL(problem, EINVAL, "%s:%d: %s: %s", path, origin->line, origin->key,
		    problem->text);
}

int config_load(const char *path, enum config_use use, struct config **config,
		struct problem *problem)
{
	struct loader loader = { .config = calloc(1, sizeof(struct config)), .problem = problem };
	int error = loader.config ? load(&loader, path, use) : problem_no_memory(problem);

	if (error)
		free(loader.config);
	else
		*config = loader.config;
	return error;
}
