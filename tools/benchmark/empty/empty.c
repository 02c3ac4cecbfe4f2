// The baseline for start-up: a process that does nothing.
int main(void)
{
    return 0;
}
