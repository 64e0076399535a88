/* SPDX-License-Identifier: MIT */
/* The data of an SVG path, as polygons. */
#ifndef LCDMUX_CLIENT_MKFONT_SVG_PATH_H
#define LCDMUX_CLIENT_MKFONT_SVG_PATH_H

#include "protocol/common/problem.h"

enum { PATH_POINTS_MAX = 16384, PATH_CONTOURS_MAX = 512 };

struct point {
	double x, y;
};

struct path {
	int point_count, contour_count;
	struct point points[PATH_POINTS_MAX];
	int ends[PATH_CONTOURS_MAX]; /* the index of each contour's last point */
};

/* Reads up to a quote, or to the end of the string. */
int svg_path_read(struct path *path, const char *data, struct problem *problem);

#endif
