/* Windows' ICU, with no converter in it. Qt needs it to load, but has its own for Unicode. */
#include <stdlib.h>

#define UNSUPPORTED 16
#define NEEDS_A_CONVERTER(name) __declspec(dllexport) void name(void) { abort(); }

__declspec(dllexport) int ucnv_countAvailable(void) { return 0; }
__declspec(dllexport) void ucnv_close(void *converter) {}

__declspec(dllexport) void *ucnv_open(const char *name, int *status)
{
    *status = UNSUPPORTED;
    return NULL;
}

NEEDS_A_CONVERTER(UCNV_FROM_U_CALLBACK_SUBSTITUTE)
NEEDS_A_CONVERTER(UCNV_TO_U_CALLBACK_SUBSTITUTE)
NEEDS_A_CONVERTER(ucnv_cbFromUWriteUChars)
NEEDS_A_CONVERTER(ucnv_cbToUWriteUChars)
NEEDS_A_CONVERTER(ucnv_fromUCountPending)
NEEDS_A_CONVERTER(ucnv_fromUnicode)
NEEDS_A_CONVERTER(ucnv_getAvailableName)
NEEDS_A_CONVERTER(ucnv_getFromUCallBack)
NEEDS_A_CONVERTER(ucnv_getMaxCharSize)
NEEDS_A_CONVERTER(ucnv_getName)
NEEDS_A_CONVERTER(ucnv_getStandardName)
NEEDS_A_CONVERTER(ucnv_getToUCallBack)
NEEDS_A_CONVERTER(ucnv_reset)
NEEDS_A_CONVERTER(ucnv_setFromUCallBack)
NEEDS_A_CONVERTER(ucnv_setToUCallBack)
NEEDS_A_CONVERTER(ucnv_toUCountPending)
NEEDS_A_CONVERTER(ucnv_toUnicode)
