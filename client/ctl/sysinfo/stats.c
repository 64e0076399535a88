/* SPDX-License-Identifier: MIT */
#include "client/ctl/sysinfo/stats.h"

#include <glob.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <sys/statvfs.h>
#include <unistd.h>

#include "protocol/common/rounding.h"
#include "protocol/common/utf8.h"

enum { FILE_START = 512, MIN_CELSIUS = -55, MAX_CELSIUS = 150 };

/* The start of a file, or "" if it cannot be read. */
static const char *read_start(const char *path, char text[FILE_START])
{
	FILE *file = fopen(path, "re");

	text[file ? fread(text, 1, FILE_START - 1, file) : 0] = '\0';
	if (file)
		fclose(file);
	return text;
}

static double number_after(const char *text, const char *label)
{
	const char *start = strstr(text, label);
	char *end;
	double number;

	if (!start)
		return NAN;
	start += strlen(label);
	number = strtod(start, &end);
	return end == start ? NAN : number;
}

static void read_cpu(struct stats *stats)
{
	enum { IDLE = 3, IOWAIT = 4, FIELDS = 8 };
	char text[FILE_START], *next = strstr(read_start("/proc/stat", text), "cpu ");
	double busy = 0, total = 0;

	next = next ? next + strlen("cpu ") : NULL;
	for (int field = 0; next && field < FIELDS; field++) {
		double ticks = strtod(next, &next);

		total += ticks;
		busy += field == IDLE || field == IOWAIT ? 0 : ticks;
	}
	if (total <= 0)
		stats->percent[GAUGE_CPU] = NAN;
	else if (total > stats->cpu_total)
		stats->percent[GAUGE_CPU] = clamp_real(
			100 * (busy - stats->cpu_busy) / (total - stats->cpu_total), 0, 100);
	stats->cpu_busy = busy;
	stats->cpu_total = total;
}

static double read_memory(void)
{
	char text[FILE_START];
	double total = number_after(read_start("/proc/meminfo", text), "MemTotal:");

	return total > 0 ? 100 * (1 - number_after(text, "MemAvailable:") / total) : NAN;
}

/* As df(1) counts it: what is kept for root is neither used nor free, and it rounds up. */
static double read_disk(const char *path)
{
	struct statvfs disk;
	double used;

	if (statvfs(path, &disk) || disk.f_blocks - disk.f_bfree + disk.f_bavail == 0)
		return NAN;
	used = (double)(disk.f_blocks - disk.f_bfree);
	return round_up(100 * used / (used + (double)disk.f_bavail));
}

static bool is_cpu_sensor(const char *kind)
{
	static const char *const keywords[] = { "cpu", "soc", "pkg", "coretemp", "k10temp" };

	for (size_t i = 0; i < COUNT_OF(keywords); i++)
		if (strcasestr(kind, keywords[i]))
			return true;
	return false;
}

/* The processor's sensor, or else the first that gives a likely figure. */
static double read_temperature(void)
{
	static const struct {
		const char *folders, *kind, *millidegrees;
	} sources[] = {
		{ "/sys/class/thermal/thermal_zone*", "type", "temp" },
		{ "/sys/class/hwmon/hwmon*", "name", "temp1_input" },
	};
	double best = NAN;
	bool found_cpu = false;

	for (size_t source = 0; source < COUNT_OF(sources) && !found_cpu; source++) {
		glob_t found;

		if (glob(sources[source].folders, 0, NULL, &found))
			continue;
		for (size_t i = 0; i < found.gl_pathc && !found_cpu; i++) {
			char path[PATH_MAX], text[FILE_START];
			bool is_processor;
			double celsius;

			snprintf(path, sizeof(path), "%s/%s", found.gl_pathv[i],
				 sources[source].kind);
			is_processor = is_cpu_sensor(read_start(path, text));
			/* To read a sensor may wake a disk or a radio, so none is read in vain. */
			if (!is_processor && !isnan(best))
				continue;
			snprintf(path, sizeof(path), "%s/%s", found.gl_pathv[i],
				 sources[source].millidegrees);
			celsius = number_after(read_start(path, text), "") / 1000;
			if (celsius >= MIN_CELSIUS && celsius <= MAX_CELSIUS) {
				best = celsius;
				found_cpu = is_processor;
			}
		}
		globfree(&found);
	}
	return best;
}

void stats_read(struct stats *stats)
{
	char text[FILE_START];

	if (gethostname(stats->host, sizeof(stats->host)))
		stats->host[0] = '\0';
	utf8_sanitize(stats->host);
	addresses_read(&stats->addresses, stats->interfaces);
	read_cpu(stats);
	stats->percent[GAUGE_MEMORY] = read_memory();
	stats->percent[GAUGE_DISK] = read_disk(stats->disk);
	stats->celsius = read_temperature();
	stats->uptime = number_after(read_start("/proc/uptime", text), "");
}

int stats_check_disk(const char *path, struct problem *problem)
{
	struct stat status;

	if (stat(path, &status))
		return problem_system(problem, last_error(), path);
	if (S_ISBLK(status.st_mode))
		return FAIL(problem, EINVAL,
			    "%s is a device, so the figure is that of /dev; give the folder where "
			    "it is mounted",
			    path);
	return 0;
}

void stats_format_uptime(const struct stats *stats, bool brief, char *text, size_t size)
{
	const int minutes = (int)clamp_real(stats->uptime / 60, 0, INT_MAX);
	const int hours = minutes / 60, days = hours / 24;

	if (isnan(stats->uptime))
		snprintf(text, size, "--");
	else if (days)
		snprintf(text, size, brief ? "%dd" : "%dd %dh", days, hours % 24);
	else if (hours)
		snprintf(text, size, brief ? "%dh" : "%dh %dm", hours, minutes % 60);
	else
		snprintf(text, size, brief ? "%dm" : "%d min", minutes);
}
