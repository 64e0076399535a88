/* SPDX-License-Identifier: MIT */
#include "client/web/page.h"

#include "client/web/respond.h"
#include "client/web/routes.h"

int route_page(struct request *request)
{
	const char *name = request->name[0] ? request->name : "index.html";

	for (const struct page_file *file = page_files; file->name; file++)
		if (strcmp(name, file->name) == 0)
			return respond(request, file->type,
				       MHD_create_response_from_buffer(file->size,
								       (void *)file->data,
								       MHD_RESPMEM_PERSISTENT));
	return FAIL(&request->problem, ENOENT,
		    "there is no /%.64s; there are /, /screen.png, /events and /api/METHOD", name);
}
