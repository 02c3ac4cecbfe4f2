// Pinyin dictionaries. The codes are GB2312's: 中 D6D0, 的 B5C4, 绿 C2CC, 略 C2D4, 行 D0D0.
#include <string.h>

#include "assets/pinyin.h"
#include "tests/support/unit.h"

static Buffer look_up(const Source *file, const char *letters, HanziSet set)
{
    Buffer candidates = {0};
    pinyin_look_up(file, (const uint8_t *)letters, strlen(letters), set, &candidates);
    return candidates;
}

// Where a character comes among the built-in candidates, or -1.
static int rank_of(const char *letters, HanziSet set, uint16_t code)
{
    Buffer candidates = look_up(NULL, letters, set);
    int rank = (int)candidates.size / 2 - 1;
    while (rank >= 0 && be16(candidates.data + 2 * rank) != code)
        rank--;
    buffer_free(&candidates);
    return rank;
}

TEST(the_commonest_character_comes_first)
{
    assert_int_equal(rank_of("de", HANZI_GBK, 0xB5C4), 0);
    assert_int_equal(rank_of("ZHONG", HANZI_GBK, 0xD6D0), 0);
    assert_int_equal(rank_of("bd", HANZI_GBK, 0xA3AC), 0);
}

TEST(a_character_is_found_under_each_of_its_readings)
{
    assert_true(rank_of("xing", HANZI_GBK, 0xD0D0) >= 0 && rank_of("hang", HANZI_GBK, 0xD0D0) >= 0);
    assert_true(rank_of("lv", HANZI_GBK, 0xC2CC) >= 0);
    assert_true(rank_of("lve", HANZI_GBK, 0xC2D4) >= 0 && rank_of("lue", HANZI_GBK, 0xC2D4) >= 0);
    assert_true(rank_of("zhuang", HANZI_GBK, 0xD7B0) >= 0);
}

// 锕 EFB9 is in GB2312's second level, and 國 87F8 only in GBK.
TEST(a_set_leaves_out_rarer_characters)
{
    assert_int_equal(rank_of("a", HANZI_GB2312_LEVEL_1, 0xEFB9), -1);
    assert_true(rank_of("a", HANZI_GB2312, 0xEFB9) > 0);
    assert_int_equal(rank_of("guo", HANZI_GB2312, 0x87F8), -1);
    assert_true(rank_of("guo", HANZI_GBK, 0x87F8) > 0);
}

TEST(what_is_no_syllable_has_no_candidates)
{
    assert_int_equal(look_up(NULL, "", HANZI_GBK).size, 0);
    assert_int_equal(look_up(NULL, "zh", HANZI_GBK).size, 0);
    assert_int_equal(look_up(NULL, "zhuangx", HANZI_GBK).size, 0);
}

TEST(a_cards_dictionary_wins_and_may_be_cut_short)
{
    static const char bytes[] = "de\0\0\0\0\0\0\x08\0\3DGUS1\xB5\xC3\xB5\xD8";
    Source file = source_from_memory(bytes, sizeof bytes - 1);
    Buffer candidates = look_up(&file, "de", HANZI_GBK);
    expect_hex(candidates.data, candidates.size, "B5C3 B5D8");
    buffer_free(&candidates);
    assert_int_equal(look_up(&file, "zhong", HANZI_GBK).size, 0);
}
