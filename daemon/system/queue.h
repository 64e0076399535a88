/* SPDX-License-Identifier: MIT */
/*
 * Linked lists, under the names that queue(7) describes, because musl has no <sys/queue.h>. A head
 * of zeros is empty. Unlike there, TAILQ_INSERT_BEFORE() takes the head. Arguments may be
 * evaluated more than once.
 */
#ifndef LCDMUX_DAEMON_SYSTEM_QUEUE_H
#define LCDMUX_DAEMON_SYSTEM_QUEUE_H

#include <stddef.h>

/* NOLINTBEGIN(bugprone-macro-parentheses): tags and members cannot be put in parentheses. */

/* A list, which a member can leave without knowing its head. */
#define LIST_HEAD(name, type)       \
	struct name {               \
		struct type *first; \
	}
#define LIST_ENTRY(type)                       \
	struct {                               \
		struct type *next, **referrer; \
	}

#define LIST_INIT(head) ((head)->first = NULL)
#define LIST_EMPTY(head) (!(head)->first)
#define LIST_FIRST(head) ((head)->first)
#define LIST_NEXT(member, entry) ((member)->entry.next)
#define LIST_FOREACH(member, head, entry) \
	for ((member) = (head)->first; (member); (member) = (member)->entry.next)

#define LIST_INSERT_HEAD(head, member, entry)                                      \
	do {                                                                       \
		__typeof__(*(member)) *added = (member), **front = &(head)->first; \
                                                                                   \
		added->entry.next = *front;                                        \
		added->entry.referrer = front;                                     \
		if (*front)                                                        \
			(*front)->entry.referrer = &added->entry.next;             \
		*front = added;                                                    \
	} while (0)

#define LIST_REMOVE(member, entry)                                   \
	do {                                                         \
		__typeof__((member)->entry) links = (member)->entry; \
                                                                     \
		*links.referrer = links.next;                        \
		if (links.next)                                      \
			links.next->entry.referrer = links.referrer; \
	} while (0)

/* A tail queue, which can be walked and extended from either end. */
#define TAILQ_HEAD(name, type)             \
	struct name {                      \
		struct type *first, *last; \
	}
#define TAILQ_ENTRY(type)                     \
	struct {                              \
		struct type *next, *previous; \
	}

#define TAILQ_INIT(head) ((head)->first = (head)->last = NULL)
#define TAILQ_EMPTY(head) LIST_EMPTY(head)
#define TAILQ_FIRST(head) LIST_FIRST(head)
#define TAILQ_LAST(head, name) ((head)->last)
#define TAILQ_NEXT(member, entry) LIST_NEXT(member, entry)
#define TAILQ_PREV(member, name, entry) ((member)->entry.previous)
#define TAILQ_FOREACH(member, head, entry) LIST_FOREACH(member, head, entry)

/* Makes neighbours of two members. NULL stands for an end of the queue. */
#define TAILQ_JOIN(head, left, right, entry)                         \
	(*((left) ? &(left)->entry.next : &(head)->first) = (right), \
	 *((right) ? &(right)->entry.previous : &(head)->last) = (left))

#define TAILQ_INSERT_BETWEEN(head, left, right, member, entry)                                \
	do {                                                                                  \
		__typeof__(*(member)) *added = (member), *earlier = (left), *later = (right); \
                                                                                              \
		TAILQ_JOIN(head, earlier, added, entry);                                      \
		TAILQ_JOIN(head, added, later, entry);                                        \
	} while (0)

#define TAILQ_INSERT_TAIL(head, member, entry) \
	TAILQ_INSERT_BETWEEN(head, (head)->last, NULL, member, entry)
#define TAILQ_INSERT_AFTER(head, other, member, entry) \
	TAILQ_INSERT_BETWEEN(head, other, (other)->entry.next, member, entry)
#define TAILQ_INSERT_BEFORE(head, other, member, entry) \
	TAILQ_INSERT_BETWEEN(head, (other)->entry.previous, other, member, entry)

#define TAILQ_REMOVE(head, member, entry)                            \
	do {                                                         \
		__typeof__((member)->entry) links = (member)->entry; \
                                                                     \
		TAILQ_JOIN(head, links.previous, links.next, entry); \
	} while (0)

/* NOLINTEND(bugprone-macro-parentheses) */

#endif
