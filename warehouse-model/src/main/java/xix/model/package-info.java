/** What the warehouse holds and the rules that derive it. Nothing here uses Spark, Spring or a database. */
package xix.model;
