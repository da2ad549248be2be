/** The columns of the result tables, and the rounded tables that pages and terminals show. */
package org.selinf.engine.internal.tables;
