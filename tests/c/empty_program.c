/* Linked with some layers of the core, to show that they need no others. */
int main(void) { return 0; }
