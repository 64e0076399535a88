/* SPDX-License-Identifier: MIT */
/* JPEG, through libjpeg-turbo. stb_image's reader crashes on damaged files. */
#include <turbojpeg.h>

#include "client/image/formats.h"

/* Files from cameras often draw a warning, and are whole all the same. */
static int check(tjhandle decoder, int result, struct problem *problem)
{
	const char *reason = tjGetErrorStr2(decoder);

	if (result == 0 ||
	    (tjGetErrorCode(decoder) == TJERR_WARNING && !strstr(reason, "Premature end")))
		return 0;
	return FAIL(problem, EINVAL, "this JPEG cannot be read: %s", reason);
}

int read_jpeg(struct span file, struct raster *raster, struct problem *problem)
{
	int width = 0, height = 0, sampling, colours, error;
	tjhandle decoder = tjInitDecompress();

	if (!decoder)
		return problem_no_memory(problem);
	error = check(decoder,
		      tjDecompressHeader3(decoder, file.data, file.size, &width, &height, &sampling,
					  &colours),
		      problem);
	if (!error)
		error = raster_allocate(raster, width, height, 1, problem);
	if (!error)
		error = check(decoder,
			      tjDecompress2(decoder, file.data, file.size, raster->pixels, width, 0,
					    height, TJPF_GRAY, TJFLAG_LIMITSCANS),
			      problem);
	tjDestroy(decoder);
	return error;
}
