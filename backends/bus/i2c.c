/* SPDX-License-Identifier: MIT */
/*
 * I2C through i2c-dev. Bytes queue up until the transfer ends, then leave in as few calls as the
 * adapter allows. The chip's framing makes messages of them.
 */
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <sys/ioctl.h>

#include "backends/bus/drivers.h"
#include "backends/bus/i2c_clock.h"
#include "backends/device.h"

enum {
	QUEUE_SIZE = 2048,
	BYTE_NS = 22500, /* at 400 kHz */
	/* Most adapters give up on a call after a second. This takes half of that at 10 kHz. */
	MAX_CALL = 560,
	MIN_CALL = 32,
};

struct i2c {
	struct bus bus;
	unsigned long functionality;
	size_t longest, max_messages;
	size_t longest_sent; /* of the messages that the adapter has sent */
	size_t queued;
	uint8_t bytes[QUEUE_SIZE];
	bool is_data[QUEUE_SIZE];
};

/* What goes to the kernel at once. */
struct call {
	struct i2c_msg messages[I2C_RDWR_IOCTL_MAX_MSGS];
	size_t count, size, longest;
	uint8_t wire[2 * MAX_CALL]; /* the last message may turn out not to fit */
};

/* On the wire, each kind of SMBus write is a plain message of a certain length. */
static size_t max_message_size(unsigned long functionality)
{
	if (functionality & I2C_FUNC_I2C)
		return MAX_CALL;
	if (functionality & I2C_FUNC_SMBUS_WRITE_I2C_BLOCK)
		return 1 + I2C_SMBUS_BLOCK_MAX;
	if (functionality & I2C_FUNC_SMBUS_WRITE_BYTE_DATA)
		return functionality & I2C_FUNC_SMBUS_WRITE_WORD_DATA ? 3 : 2;
	return functionality & I2C_FUNC_SMBUS_WRITE_BYTE ? 1 : 0;
}

/* A chip's framing adds a control byte to each message, and a register its number. */
static size_t min_message_size(const struct i2c *i2c)
{
	return i2c->bus.params->i2c || i2c->bus.register_count ? 2 : 1;
}

static int check_message_size(struct i2c *i2c)
{
	if (i2c->longest >= min_message_size(i2c))
		return 0;
	return FAIL(&i2c->bus.problem, EINVAL,
		    "%s can send neither I2C messages nor SMBus bytes; use another adapter",
		    i2c->bus.config->device);
}

static int probe_adapter(struct i2c *i2c)
{
	struct bus *bus = &i2c->bus;
	const char *device = bus->config->device;
	int address = bus->config->address;

	if (ioctl(bus->fd, I2C_FUNCS, &i2c->functionality) < 0)
		return FAIL(&bus->problem, EINVAL, "%s is not an i2c-dev device", device);
	i2c->longest = max_message_size(i2c->functionality);
	if (check_message_size(i2c))
		return -EINVAL;
	/* I2C_RDWR does not need I2C_SLAVE, but only I2C_SLAVE detects a bound kernel driver. */
	if (ioctl(bus->fd, I2C_SLAVE, (unsigned long)address) < 0)
		return errno == EBUSY ? FAIL(&bus->problem, EBUSY,
					     "%s: a kernel driver holds address 0x%02x; unbind it",
					     device, address)
				      : problem_system(&bus->problem, last_error(), device);
	return 0;
}

static void i2c_open(struct bus *bus)
{
	struct i2c *i2c = CONTAINER_OF(bus, struct i2c, bus);
	bool smbus_only;

	bus->fd = device_claim(bus->config->device, 0, bus->config->address, &bus->problem);
	bus->error = bus->fd < 0 ? bus->fd : probe_adapter(i2c);
	bus->clock_hz = i2c_clock_hz(bus->config->device);
	smbus_only = !(i2c->functionality & I2C_FUNC_I2C);
	i2c->max_messages = smbus_only ? 1 : I2C_RDWR_IOCTL_MAX_MSGS;
	/* A new run costs a start condition, the address and the data stream's control byte. */
	bus->cost = (struct bus_cost){ BYTE_NS, 2 * BYTE_NS,
				       2 * BYTE_NS + (smbus_only ? BUS_TRANSFER_NS : 5000) };
	/* Where every message is tiny, all bytes cost alike. */
	if (i2c->longest <= 3)
		bus->cost = (struct bus_cost){ 3 * BYTE_NS, 3 * BYTE_NS, 0 };
}

static int send_on_smbus(const struct i2c *i2c, const struct i2c_msg *message)
{
	union i2c_smbus_data data = { 0 };
	struct i2c_smbus_ioctl_data smbus = { I2C_SMBUS_WRITE, message->buf[0], 0, &data };

	if (message->len == 1) {
		smbus.size = I2C_SMBUS_BYTE;
	} else if (i2c->functionality & I2C_FUNC_SMBUS_WRITE_I2C_BLOCK) {
		smbus.size = I2C_SMBUS_I2C_BLOCK_DATA;
		data.block[0] = message->len - 1;
		memcpy(data.block + 1, message->buf + 1, message->len - 1);
	} else if (message->len == 2) {
		smbus.size = I2C_SMBUS_BYTE_DATA;
		data.byte = message->buf[1];
	} else {
		smbus.size = I2C_SMBUS_WORD_DATA;
		data.word = message->buf[1] | message->buf[2] << 8;
	}
	return ioctl(i2c->bus.fd, I2C_SMBUS, &smbus) < 0 ? last_error() : 0;
}

static int send_call(const struct i2c *i2c, struct call *call)
{
	struct i2c_rdwr_ioctl_data transfer = { call->messages, call->count };
	int sent;

	if (!(i2c->functionality & I2C_FUNC_I2C))
		return send_on_smbus(i2c, call->messages);
	sent = ioctl(i2c->bus.fd, I2C_RDWR, &transfer);
	if (sent < 0)
		return last_error();
	return (size_t)sent == call->count ? 0 : -EIO;
}

static int describe_failure(struct bus *bus, int error)
{
	/* Adapters report a line that is held low as a timeout, lost arbitration or a busy bus. */
	if (error == -ETIMEDOUT || error == -EAGAIN || error == -EBUSY)
		return FAIL(&bus->problem, -error,
			    "%s: the bus seems stuck (%s); check the wires of SDA and SCL, their "
			    "pull-ups, and that every module on it has power",
			    bus->config->device, strerror(-error));
	if (error != -ENXIO && error != -EREMOTEIO && error != -EIO)
		return problem_system(&bus->problem, error, bus->config->device);
	return FAIL(&bus->problem, -error,
		    "%s: no ACK from address 0x%02x (%s); check the wiring and the address key",
		    bus->config->device, bus->config->address, strerror(-error));
}

static size_t frame_raw(struct i2c_queue *queue, uint8_t *message, size_t room)
{
	size_t count = min_size(queue->count, room);

	memcpy(message, queue->bytes, count);
	*queue = (struct i2c_queue){ queue->bytes + count, queue->is_data + count,
				     queue->count - count };
	return count;
}

static size_t frame_message(const struct i2c *i2c, struct i2c_queue *queue, uint8_t *message,
			    size_t room)
{
	const struct bus *bus = &i2c->bus;

	if (!bus->register_count)
		return (bus->params->i2c ? bus->params->i2c : frame_raw)(queue, message, room);
	message[0] = bus->first_register + (queue->bytes - i2c->bytes) % bus->register_count;
	return 1 + frame_raw(queue, message + 1, room - 1);
}

/*
 * Some adapters look at a message's length only when they get to it. So one that is longer than any
 * before it starts a call: if it is refused, nothing has been sent.
 */
static void fill_call(const struct i2c *i2c, struct i2c_queue *queue, struct call *call)
{
	const struct bus *bus = &i2c->bus;
	size_t room = bus->stats->call_limit ? bus->stats->call_limit : MAX_CALL;

	call->count = call->size = call->longest = 0;
	do {
		struct i2c_queue rest = *queue;
		uint8_t *bytes = call->wire + call->size;
		size_t length = frame_message(i2c, &rest, bytes, min_size(i2c->longest, room));

		if (call->count && (call->size + length > room ||
				    (length > i2c->longest_sent && length > call->longest)))
			return;
		call->messages[call->count++] = (struct i2c_msg){ .addr = bus->config->address,
								  .len = length,
								  .buf = bytes };
		call->size += length;
		call->longest = length > call->longest ? length : call->longest;
		*queue = rest;
	} while (queue->count && call->count < i2c->max_messages);
}

/*
 * An adapter rejects a call that exceeds its limits before sending any of it, so the same bytes can
 * be retried in smaller calls. Returns false if they cannot be smaller.
 */
static bool reduce_limits(struct i2c *i2c, const struct call *call)
{
	if (call->count > 1)
		i2c->max_messages = 1;
	else if (call->size > min_message_size(i2c))
		i2c->longest = (call->size + 1) / 2;
	else
		return false;
	return true;
}

/*
 * A call that timed out was partly sent and cannot be retried. The lower limit applies from the
 * panel's next restart.
 */
static void record_result(struct i2c *i2c, const struct call *call, int error)
{
	struct bus_stats *stats = i2c->bus.stats;

	if (error == -ETIMEDOUT && call->size > stats->longest_call && call->size > MIN_CALL)
		stats->call_limit = max_int((int)call->size / 2, MIN_CALL);
	if (error)
		return;
	bus_stats_add(stats, call->size + call->count);
	if (call->size > stats->longest_call)
		stats->longest_call = call->size;
	if (call->longest > i2c->longest_sent)
		i2c->longest_sent = call->longest;
}

static void i2c_drain(struct bus *bus)
{
	struct i2c *i2c = CONTAINER_OF(bus, struct i2c, bus);
	struct i2c_queue unsent = { i2c->bytes, i2c->is_data, i2c->queued };

	if (!bus->error)
		bus->error = check_message_size(i2c);
	while (unsent.count && !bus->error) {
		struct i2c_queue rest = unsent;
		struct call call;
		int error;

		fill_call(i2c, &rest, &call);
		error = send_call(i2c, &call);
		record_result(i2c, &call, error);
		if (!error)
			unsent = rest;
		else if ((error != -EOPNOTSUPP && error != -EINVAL) || !reduce_limits(i2c, &call))
			bus->error = describe_failure(bus, error);
	}
	i2c->queued = 0;
}

static void i2c_write(struct bus *bus, bool is_data, const uint8_t *bytes, size_t count)
{
	struct i2c *i2c = CONTAINER_OF(bus, struct i2c, bus);

	for (size_t i = 0; i < count; i++) {
		if (i2c->queued == QUEUE_SIZE)
			i2c_drain(bus);
		i2c->is_data[i2c->queued] = is_data;
		i2c->bytes[i2c->queued++] = bytes[i];
	}
}

const struct bus_driver i2c_driver = {
	.size = sizeof(struct i2c),
	.open = i2c_open,
	.write = i2c_write,
	.drain = i2c_drain,
};
