/* SPDX-License-Identifier: MIT */
#include "daemon/lcdproc/reservation.h"

#include <ctype.h>
#include <stdlib.h>

#include "protocol/key.h"

/* Sums up all clients' own reservations of one key, however they spell it. */
struct key_claim {
	int count;
	struct lcdproc_client *exclusive_owner; /* or NULL */
	char name[];
};

struct reservation {
	LIST_ENTRY(reservation) link; /* unless the key is NO_KEY */
	int key;		      /* the router's key of that name, or NO_KEY */
	char name[];		      /* as the client spells it */
};

/* "PageUp" and "PAGE_UP" are both the router's "page-up". */
static bool names_key(const char *name, const char *key_name)
{
	for (; *key_name; key_name++) {
		if (*key_name == '-')
			name += *name && strchr("-_ ", *name);
		else if (tolower((uint8_t)*name++) != *key_name)
			return false;
	}
	return !*name;
}

static int find_key(const char *name)
{
	for (int key = 0; key < KEY_NAME_COUNT; key++)
		if (names_key(name, key_names[key]))
			return key;
	return NO_KEY;
}

static struct reservation *find(const struct reservations *list, const char *name)
{
	return id_index_find(&list->by_name, name, offsetof(struct reservation, name));
}

static const char *claim_name(int key, const char *name)
{
	return key == NO_KEY ? name : key_names[key];
}

static struct key_claim *find_claim(const struct lcdproc_clients *clients, const char *name)
{
	return id_index_find(&clients->key_claims, name, offsetof(struct key_claim, name));
}

static int claim_key(struct lcdproc_client *client, const char *name, bool exclusive)
{
	struct key_claim *claim = find_claim(client->all, name);

	if (!claim) {
		claim = calloc(1, sizeof(*claim) + strlen(name) + 1);
		if (!claim)
			return -ENOMEM;
		memcpy(claim->name, name, strlen(name) + 1);
		if (id_index_add(&client->all->key_claims, claim->name)) {
			free(claim);
			return -ENOMEM;
		}
	}
	claim->count++;
	claim->exclusive_owner = exclusive ? client : NULL;
	return 0;
}

static void unclaim_key(struct lcdproc_clients *clients, const char *name)
{
	struct key_claim *claim = find_claim(clients, name);

	if (--claim->count)
		return;
	id_index_remove(&clients->key_claims, claim->name);
	free(claim);
}

static struct reservation *create(struct lcdproc_client *client, struct reservations *list,
				  const char *name, int key, struct problem *problem)
{
	struct reservation *reservation;

	if (quota_charge(client, QUOTA_KEYS, 1, problem))
		return NULL;
	reservation = quota_alloc(client, &list->by_name, offsetof(struct reservation, name), name,
				  problem);
	if (!reservation) {
		quota_refund(client, QUOTA_KEYS, 1);
		return NULL;
	}
	reservation->key = key;
	if (key != NO_KEY)
		LIST_INSERT_HEAD(&list->known, reservation, link);
	return reservation;
}

static void destroy(struct lcdproc_client *client, struct reservations *list,
		    struct reservation *reservation)
{
	if (reservation->key != NO_KEY)
		LIST_REMOVE(reservation, link);
	quota_refund(client, QUOTA_KEYS, 1);
	quota_free(client, &list->by_name, reservation, offsetof(struct reservation, name));
}

int reservation_add(struct lcdproc_client *client, struct reservations *list, const char *name,
		    bool exclusive, struct problem *problem)
{
	const int key = find_key(name);
	const bool claims = list == &client->keys;
	const struct key_claim *claim =
		claims ? find_claim(client->all, claim_name(key, name)) : NULL;
	struct reservation *reservation;

	if (claim && (exclusive || claim->exclusive_owner))
		return FAIL(problem, EBUSY,
			    "key '%.64s' is reserved already, and an exclusive key has one holder",
			    name);
	if (find(list, name))
		return 0;
	reservation = create(client, list, name, key, problem);
	if (!reservation)
		return -ENOSPC;
	if (claims && claim_key(client, claim_name(key, name), exclusive)) {
		destroy(client, list, reservation);
		return problem_no_memory(problem);
	}
	return 0;
}

void reservation_remove(struct lcdproc_client *client, struct reservations *list, const char *name)
{
	struct reservation *reservation = find(list, name);

	if (!reservation)
		return;
	if (list == &client->keys)
		unclaim_key(client->all, claim_name(reservation->key, name));
	destroy(client, list, reservation);
}

void reservation_remove_all(struct lcdproc_client *client, struct reservations *list)
{
	const struct reservation *reservation;

	while ((reservation = id_index_any(&list->by_name, offsetof(struct reservation, name))))
		reservation_remove(client, list, reservation->name);
}

bool reservation_deliver(struct lcdproc_client *client, const struct reservations *list, int key)
{
	const struct reservation *reservation;

	LIST_FOREACH(reservation, &list->known, link) {
		if (reservation->key == key) {
			send_queue_printf(event_queue(client), "key %s", reservation->name);
			return true;
		}
	}
	return false;
}

bool reservation_deliver_exclusive(const struct lcdproc_clients *clients, int key)
{
	const struct key_claim *claim = find_claim(clients, key_names[key]);
	struct lcdproc_client *owner = claim ? claim->exclusive_owner : NULL;

	return owner && reservation_deliver(owner, &owner->keys, key);
}
