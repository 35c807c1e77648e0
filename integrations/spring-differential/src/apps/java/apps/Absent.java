package apps;

/** Stands for a class of an optional dependency: it is deleted once all is compiled. */
class Absent {}
