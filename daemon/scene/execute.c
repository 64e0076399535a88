/* SPDX-License-Identifier: MIT */
#include "daemon/scene/execute.h"

#include "daemon/scene/alert.h"
#include "daemon/scene/arrange.h"

#include "daemon/scene/named.h"
#include "daemon/scene/paint.h"
#include "daemon/scene/pause.h"
#include "protocol/m9251/frame9251.h"

static int run_paint(struct scene *scene, const struct actor *actor, const struct command *command,
		     struct problem *problem)
{
	int index = actor_find_layer(actor, scene, command->layer, problem);

	return index < 0 ? index : paint(scene, index, actor->owner, command, problem);
}

/* A ping changes nothing; nor does a baud rate, which is for a UART listener to act on. */
static int run_setting(struct scene *scene, const struct actor *actor,
		       const struct command *command, struct problem *problem)
{
	struct look look = scene->look;

	(void)actor;
	if (command->op == OP_BAUD)
		return min_int(frame9251_baud_code(command->level, problem), 0);
	if (command->op == OP_SLEEP) {
		look.asleep = command_has(command, FIELD_ON) ? command->on : !look.asleep;
		scene->changes |= look.asleep ? 0 : CHANGE_WAKE;
	} else if (command->op == OP_BACKLIGHT) {
		look.backlight = command->level;
	} else if (command->op == OP_CONTRAST) {
		scene->trial_contrast = 0;
		look.contrast = command->level;
	} else if (command->op == OP_OWN_CONTRAST) {
		scene->trial_contrast = CONTRAST_OWN + command->level;
	}
	scene_set_look(scene, look);
	return 0;
}

/* On base these act as on the module, on the whole panel. On another layer, on that alone. */
static int run_invert_or_reset(struct scene *scene, const struct actor *actor,
			       const struct command *command, struct problem *problem)
{
	int index = actor_find_layer(actor, scene, command->layer, problem), error = 0;
	bool reset = command->op == OP_RESET;
	struct look look = reset ? scene->initial_look : scene->look;
	struct layer *layer;

	if (index < 0)
		return index;
	layer = scene_edit(scene, index);
	if (!layer)
		return problem_no_memory(problem);
	if (reset)
		error = paint(scene, index, actor->owner, &(struct command){ .op = OP_CLEAR },
			      problem);
	if (layer->kind == LAYER_BASE) {
		if (reset) {
			scene->trial_contrast = 0;
			scene->changes |= CHANGE_WAKE;
		}
		look.inverted = command->on;
		scene_set_look(scene, look);
	} else {
		layer->inverted = command->on;
		scene_damage(scene, layer, bitmap_area(&layer->marks));
	}
	return error;
}

static int run_clear_all(struct scene *scene, const struct actor *actor,
			 const struct command *command, struct problem *problem)
{
	int error = run_paint(scene, actor, &(struct command){ .op = OP_CLEAR }, problem);

	(void)command;
	if (!error && !actor->home.size)
		arrange_remove_all(scene, actor->owner);
	return error;
}

/* A command with no row here draws. */
static const struct {
	int (*run)(struct scene *scene, const struct actor *actor, const struct command *command,
		   struct problem *problem);
	bool arranges; /* it could reach beyond a confined client's layer */
} handlers[OP_SCENE_COUNT] = {
	[OP_PING] = { run_setting, false },
	[OP_SLEEP] = { run_setting, false },
	[OP_BACKLIGHT] = { run_setting, false },
	[OP_CONTRAST] = { run_setting, false },
	[OP_OWN_CONTRAST] = { run_setting, false },
	[OP_BAUD] = { run_setting, false },
	[OP_RESET] = { run_invert_or_reset, false },
	[OP_INVERT] = { run_invert_or_reset, false },
	[OP_SET] = { named_set, false },
	[OP_WIDGET_REMOVE] = { named_remove, false },
	[OP_CLEAR_ALL] = { run_clear_all, false },
	[OP_LAYER_ADD] = { arrange_add, true },
	[OP_LAYER_SET] = { arrange_set, true },
	[OP_LAYER_REMOVE] = { arrange_remove, true },
	[OP_PAGE] = { arrange_page, true },
	[OP_PAUSE] = { pause_run, true },
	[OP_ALERT] = { alert_run, true },
};

int execute(struct scene *scene, const struct actor *actor, const struct command *command,
	    struct problem *problem)
{
	if (handlers[command->op].arranges && actor->home.size)
		return FAIL(problem, EACCES, "this listener only draws on layer '%.*s'",
			    SPAN_QUOTE(actor->home));
	if (!handlers[command->op].run)
		return run_paint(scene, actor, command, problem);
	return handlers[command->op].run(scene, actor, command, problem);
}
