/* SPDX-License-Identifier: MIT */
#include "client/ctl/pictures.h"

#include <dlfcn.h>
#include <limits.h>
#include <unistd.h>

#define MODULE "/pictures.so"

/* Beside the program in the build tree, and near it in an installed tree that has been moved. */
static void find_module(char path[PATH_MAX])
{
	static const char *const nearby[] = { ".libs", "../lib/lcdmux" };
	char program[PATH_MAX - 32] = "", *slash;

	if (readlink("/proc/self/exe", program, sizeof(program) - 1) < 0)
		program[0] = '\0';
	slash = strrchr(program, '/');
	for (size_t i = 0; slash && i < COUNT_OF(nearby); i++) {
		*slash = '\0';
		snprintf(path, PATH_MAX, "%s/%s" MODULE, program, nearby[i]);
		if (access(path, F_OK) == 0)
			return;
	}
	snprintf(path, PATH_MAX, "%s", MODULE_FOLDER MODULE);
}

const struct pictures *pictures_load(struct problem *problem)
{
	const struct pictures *pictures;
	char path[PATH_MAX];
	void *module;

	find_module(path);
	module = dlopen(path, RTLD_NOW);
	pictures = module ? dlsym(module, "lcdctl_pictures") : NULL;
	if (!pictures)
		problem_describe(problem, "%s; install lcdmux again", dlerror());
	else if (strcmp(pictures->version, PACKAGE_VERSION) != 0)
		problem_describe(problem, "%s is of version %s; install lcdmux again", path,
				 pictures->version);
	else
		return pictures;
	return NULL;
}
