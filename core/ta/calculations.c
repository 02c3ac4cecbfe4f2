// 0xB0: work that the panel does for a small host.
#include <stdlib.h>
#include <string.h>

#include "assets/pinyin.h"
#include "core/ta/machine.h"

enum { OPCODE = 0xB0 };

static void answer_pinyin(Drawn *drawn, Operands *in, HanziSet set, size_t count_size)
{
    Bytes letters = take_rest(in);
    // Hosts that keep the letters in a field of six pad it.
    while (letters.size > 0 && (letters.data[letters.size - 1] == 0 || letters.data[letters.size - 1] == ' '))
        letters.size--;
    Buffer found = {0};
    pinyin_look_up(NULL, letters.data, letters.size, set, &found);
    size_t count = min_size(found.size / 2, count_size == 1 ? UINT8_MAX : UINT16_MAX);
    Buffer reply = {0};
    buffer_append_byte(&reply, (uint8_t)drawn->running->code);
    buffer_append_be(&reply, count, count_size);
    buffer_append(&reply, found.data, 2 * count);
    drawn_reply(drawn, OPCODE, reply.data, reply.size, "%zu characters", count);
    buffer_free(&reply);
    buffer_free(&found);
}

static void look_up_gb2312(Drawn *drawn, Operands *in)
{
    answer_pinyin(drawn, in, HANZI_GB2312_LEVEL_1, 1);
}

static void look_up_gbk(Drawn *drawn, Operands *in)
{
    answer_pinyin(drawn, in, HANZI_GBK, 2);
}

// Dividing by 0 gives all ones, as division by shifting and subtracting does.
static void multiply_add_divide(Drawn *drawn, Operands *in)
{
    uint32_t dividend = take_address(in);
    dividend *= take_address(in);
    dividend += take_address(in);
    uint32_t divisor = take_address(in);
    drawn_in_range(drawn, "divisor", (int)divisor, 1, UINT16_MAX);
    uint8_t reply[7] = {0x02};
    put_be32(reply + 1, divisor ? dividend / divisor : UINT32_MAX);
    put_be16(reply + 5, divisor ? dividend % divisor : dividend);
    drawn_reply(drawn, OPCODE, reply, sizeof reply, "%u, remainder %u", (unsigned)be32(reply + 1), be16(reply + 5));
}

static int by_word(const void *a, const void *b)
{
    return memcmp(a, b, 2);
}

static void sort(Drawn *drawn, Operands *in)
{
    uint8_t reply[FRAME_MAX_SIZE] = {0x03};
    size_t count = 0;
    for (; has_more(in); count++)
        put_be16(reply + 1 + 2 * count, (unsigned)take_number(in));
    qsort(reply + 1, count, 2, by_word);
    drawn_reply(drawn, OPCODE, reply, 1 + 2 * count, "%zu words in order", count);
}

const Opcode ta_calculation_opcodes[] = {
    {0xB001, "look up pinyin in GB2312", "%s", MODEL_TA, look_up_gb2312},
    {0xB002, "multiply, add and divide", "(%w x %w + %w) / %w", MODEL_TA, multiply_add_divide},
    {0xB003, "sort", "[%w]", MODEL_TA, sort},
    {0xB004, "look up pinyin in GBK", "%s", MODEL_TA, look_up_gbk},
    {0},
};
