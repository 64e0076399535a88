/* SPDX-License-Identifier: MIT */
/* GET /screen.png */
#include <stdlib.h>

#include "client/common/picture.h"
#include "client/web/link.h"
#include "client/web/respond.h"
#include "client/web/routes.h"
#include "protocol/common/words.h"

static int take_screenshot(struct request *request, struct picture_buffer *buffer)
{
	const struct lcdmux_value *picture = NULL;
	struct lcdmux *lcd;
	int error = link_open(request->web, &lcd, &request->problem);

	if (!error)
		error = link_report(lcd, lcdmux_screenshot(lcd, &picture), &request->problem);
	if (!error)
		error = picture_read(picture, buffer, &request->problem);
	lcdmux_free(lcd);
	return error;
}

static int respond_png(struct request *request, const struct bitmap *dots, int scale)
{
	char *png = NULL;
	size_t size = 0;
	FILE *file = open_memstream(&png, &size);
	int error;

	if (!file)
		return problem_no_memory(&request->problem);
	error = picture_write_png(file, dots, scale, &request->problem);
	if (fclose(file) || error)
		error = problem_no_memory(&request->problem);
	else
		error = respond(request, "image/png",
				MHD_create_response_from_buffer(size, png, MHD_RESPMEM_MUST_COPY));
	free(png);
	return error;
}

int route_screen(struct request *request)
{
	const char *word =
		MHD_lookup_connection_value(request->connection, MHD_GET_ARGUMENT_KIND, "scale");
	struct picture_buffer buffer;
	int scale = 1, error;

	if (word && words_integer(word, 1, WEB_SCALE, &scale, &request->problem))
		return FAIL(&request->problem, EINVAL, "scale: %s", request->problem.text);
	error = take_screenshot(request, &buffer);
	return error ? error : respond_png(request, &buffer.dots, scale);
}
