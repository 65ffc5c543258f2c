// Stands in a bundle for ICU's 31 MB of tables. The system's libarchive loads them, through
// libxml2, for a format that myhill never switches on. ICU takes an empty header for no data.
#define MYHILL_TABLES(version) extern const char icudt##version##_dat[64] = {};
#define MYHILL_TEN_TABLES(tens) \
  MYHILL_TABLES(tens##0)        \
  MYHILL_TABLES(tens##1)        \
  MYHILL_TABLES(tens##2)        \
  MYHILL_TABLES(tens##3)        \
  MYHILL_TABLES(tens##4)        \
  MYHILL_TABLES(tens##5)        \
  MYHILL_TABLES(tens##6) MYHILL_TABLES(tens##7) MYHILL_TABLES(tens##8) MYHILL_TABLES(tens##9)

extern "C" {
MYHILL_TEN_TABLES(6)
MYHILL_TEN_TABLES(7)
MYHILL_TEN_TABLES(8)
MYHILL_TEN_TABLES(9)
}
