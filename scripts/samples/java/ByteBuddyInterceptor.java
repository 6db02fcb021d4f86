package org.hibernate.proxy.pojo.bytebuddy;

/** Stands in for Hibernate's class of this name, in which Jackson finds no properties either. */
public class ByteBuddyInterceptor {}
