/* SPDX-License-Identifier: GPL-2.0 */
/* Stand-ins for what older kernels lack, from Linux 6.1 up. */
#ifndef PCA85XX_COMPAT_H
#define PCA85XX_COMPAT_H

#include <linux/i2c.h>
#include <linux/mutex.h>
#include <linux/property.h>
#include <linux/slab.h>

/* Before 6.3, probe took the device ID as a second argument. */
#define PCA85XX_DEFINE_PROBE(fn)						\
	static int __maybe_unused fn##_with_id(struct i2c_client *client,	\
					       const struct i2c_device_id *id)	\
	{									\
		return (fn)(client);						\
	}
#define PCA85XX_PROBE_TAKES_ID							\
	(!__same_type(((struct i2c_driver *)NULL)->probe, int (*)(struct i2c_client *client)))
#define PCA85XX_PROBE(fn) __builtin_choose_expr(PCA85XX_PROBE_TAKES_ID, fn##_with_id, (fn))

/* guard() came with 6.5, and was backported to later releases of 6.1. */
#ifndef guard
static inline void pca85xx_unlock(struct mutex **lock)
{
	mutex_unlock(*lock);
}

#define pca85xx_lock(lock) ({ struct mutex *__l = (lock); mutex_lock(__l); __l; })
#define guard(type) struct type *__held __attribute__((__cleanup__(pca85xx_unlock))) = pca85xx_lock
#endif

/* __free(fwnode_handle) came with 6.9. */
#ifdef PCA85XX_NO_FREE_FWNODE
static inline void __free_fwnode_handle(struct fwnode_handle **node)
{
	fwnode_handle_put(*node);
}

#ifndef __free
#define __free(name) __attribute__((__cleanup__(__free_##name)))
#endif
#endif

/* This iterator came after 6.12. */
#ifndef fwnode_for_each_available_child_node_scoped
#define fwnode_for_each_available_child_node_scoped(parent, child)		\
	for (struct fwnode_handle *child __free(fwnode_handle) =		\
		fwnode_get_next_available_child_node(parent, NULL);		\
	     child; child = fwnode_get_next_available_child_node(parent, child))
#endif

/* kzalloc_obj() came with 7.0. */
#ifndef kzalloc_obj
#define kzalloc_obj(object) kzalloc(sizeof(object), GFP_KERNEL)
#endif

/* i2c_get_match_data() came with 6.5, and was backported to later releases of 6.1. */
#ifdef PCA85XX_NO_MATCH_DATA
static inline const void *i2c_get_match_data(const struct i2c_client *client)
{
	const struct i2c_device_id *id;

	id = i2c_match_id(to_i2c_driver(client->dev.driver)->id_table, client);

	return device_get_match_data(&client->dev) ?: (id ? (const void *)id->driver_data : NULL);
}
#endif

#endif
