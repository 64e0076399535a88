/* SPDX-License-Identifier: MIT */
/* A bare libuv echo server on a Unix socket: the least that a round trip through a loop can cost.
 */
#include <stdlib.h>
#include <uv.h>

static void lend_buffer(uv_handle_t *handle, size_t wanted, uv_buf_t *buffer)
{
	(void)wanted;
	*buffer = *(uv_buf_t *)handle->loop->data;
}

static void free_handle(uv_handle_t *handle)
{
	free(handle);
}

static void echo(uv_stream_t *client, ssize_t count, const uv_buf_t *buffer)
{
	if (count > 0)
		uv_try_write(client, &(uv_buf_t){ buffer->base, count }, 1);
	else if (count < 0)
		uv_close((uv_handle_t *)client, free_handle);
}

static void welcome(uv_stream_t *server, int status)
{
	uv_pipe_t *client = malloc(sizeof(*client));

	if (status || !client || uv_pipe_init(server->loop, client, 0) ||
	    uv_accept(server, (uv_stream_t *)client))
		abort();
	uv_read_start((uv_stream_t *)client, lend_buffer, echo);
}

int main(int argc, char **argv)
{
	static char bytes[65536];
	static uv_buf_t buffer = { bytes, sizeof(bytes) };
	uv_loop_t *loop = uv_default_loop();
	uv_pipe_t server;

	loop->data = &buffer;
	if (argc != 2 || uv_pipe_init(loop, &server, 0) || uv_pipe_bind(&server, argv[1]) ||
	    uv_listen((uv_stream_t *)&server, 16, welcome))
		return EXIT_FAILURE;
	return uv_run(loop, UV_RUN_DEFAULT);
}
