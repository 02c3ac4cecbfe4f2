find_package(BZip2 REQUIRED)
find_data_file(UNIHAN_READINGS unicode-data Unihan_Readings.txt.bz2)
generate_library_source(pinyin_dictionary INPUTS ${UNIHAN_READINGS} LIBRARIES BZip2::BZip2 Iconv::Iconv)
