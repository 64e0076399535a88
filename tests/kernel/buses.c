/* SPDX-License-Identifier: MIT */
/* spidev and i2c-dev, with the limits that the kernel and tight adapters have. */
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <linux/spi/spidev.h>

#include "tests/kernel/kernel.h"

static int bus_error(void)
{
	while (knob("hang"))
		take_time(10000000);
	return knob("bus-error");
}

int spidev_ioctl(struct node *node, unsigned int request, void *argument)
{
	const struct spi_ioc_transfer *transfer = argument;
	int bufsiz, error;

	if (request == SPI_IOC_WR_MODE && *(uint8_t *)argument & SPI_CS_HIGH &&
	    knob("spi-plain-select"))
		return refuse(EINVAL);
	if (request == SPI_IOC_WR_MODE)
		node->mode = *(uint8_t *)argument;
	if (request == SPI_IOC_WR_MODE || request == SPI_IOC_WR_BITS_PER_WORD ||
	    request == SPI_IOC_WR_MAX_SPEED_HZ)
		return 0;
	if (request != SPI_IOC_MESSAGE(1))
		return refuse(ENOTTY);
	bufsiz = knob("spi-bufsiz");
	if (transfer->len > (unsigned int)(bufsiz ? bufsiz : 4096))
		return refuse(EMSGSIZE);
	error = bus_error();
	if (error)
		return refuse(error);
	/* NOLINTNEXTLINE(performance-no-int-to-ptr): the kernel's interface has it so. */
	trace('S', transfer->speed_hz, node->mode, (void *)(uintptr_t)transfer->tx_buf,
	      transfer->len);
	if (knob("spi-takes-time"))
		take_time(transfer->len * UINT64_C(8000000000) / transfer->speed_hz);
	return (int)transfer->len;
}

/* Most adapters vet a whole call first. With "i2c-einval", each message is vetted in its turn. */
static int i2c_transfer(const struct i2c_msg *messages, unsigned int count)
{
	unsigned int longest = knob("i2c-longest"), most = knob("i2c-most-messages");
	uint64_t hz = knob("i2c-hz"), timeout_bits = knob("i2c-timeout-bits"), bits = 0;
	bool in_turn = knob("i2c-einval");
	int error;

	if (count > I2C_RDWR_IOCTL_MAX_MSGS)
		return refuse(EINVAL);
	for (unsigned int i = 0; i < count; i++)
		if ((longest && messages[i].len > longest && !in_turn) || (most && count > most))
			return refuse(EOPNOTSUPP);
	error = bus_error();
	if (error)
		return refuse(error);
	for (unsigned int i = 0; i < count; i++) {
		if (longest && messages[i].len > longest)
			return refuse(EINVAL);
		bits += 9 * (1 + messages[i].len) + 2;
		if (timeout_bits && bits > timeout_bits)
			return refuse(ETIMEDOUT);
		trace('I', messages[i].addr, i, messages[i].buf, messages[i].len);
	}
	if (hz)
		take_time(bits * 1000000000 / hz);
	return (int)count;
}

static unsigned long functionality(void)
{
	unsigned long given = knob("i2c-funcs");

	return given ? given : I2C_FUNC_SMBUS_EMUL | (knob("smbus-only") ? 0 : I2C_FUNC_I2C);
}

static int smbus_transfer(const struct node *node, const struct i2c_smbus_ioctl_data *smbus)
{
	uint8_t bytes[1 + I2C_SMBUS_BLOCK_MAX] = { smbus->command };
	struct i2c_msg message = { .addr = node->address, .len = 1, .buf = bytes };
	const union i2c_smbus_data *data = smbus->data;
	unsigned long needs = 0;

	if (smbus->size == I2C_SMBUS_BYTE) {
		needs = I2C_FUNC_SMBUS_WRITE_BYTE;
	} else if (smbus->size == I2C_SMBUS_BYTE_DATA) {
		needs = I2C_FUNC_SMBUS_WRITE_BYTE_DATA;
		bytes[message.len++] = data->byte;
	} else if (smbus->size == I2C_SMBUS_WORD_DATA) {
		needs = I2C_FUNC_SMBUS_WRITE_WORD_DATA;
		bytes[message.len++] = data->word & 0xff;
		bytes[message.len++] = data->word >> 8;
	} else if (smbus->size == I2C_SMBUS_I2C_BLOCK_DATA &&
		   data->block[0] <= I2C_SMBUS_BLOCK_MAX) {
		needs = I2C_FUNC_SMBUS_WRITE_I2C_BLOCK;
		memcpy(bytes + 1, data->block + 1, data->block[0]);
		message.len += data->block[0];
	}
	if (smbus->read_write != I2C_SMBUS_WRITE || !(functionality() & needs))
		return refuse(EOPNOTSUPP);
	return i2c_transfer(&message, 1) < 0 ? -1 : 0;
}

int i2c_ioctl(struct node *node, unsigned int request, void *argument)
{
	const struct i2c_rdwr_ioctl_data *transfer = argument;

	switch (request) {
	case I2C_FUNCS:
		*(unsigned long *)argument = functionality();
		return 0;
	case I2C_SLAVE:
		node->address = (uintptr_t)argument;
		return knob("i2c-driver-at") == (int)node->address ? refuse(EBUSY) : 0;
	case I2C_RDWR:
		return functionality() & I2C_FUNC_I2C
			       ? i2c_transfer(transfer->msgs, transfer->nmsgs)
			       : refuse(EOPNOTSUPP);
	case I2C_SMBUS:
		return smbus_transfer(node, argument);
	default:
		return refuse(ENOTTY);
	}
}
