/* Colour management with no profile. Wine's own lacks a function that Qt calls for each screen. */
#include <stddef.h>

__declspec(dllexport) void *OpenColorProfileW(void) { return NULL; }
__declspec(dllexport) void *WcsCreateIccProfile(void) { return NULL; }
__declspec(dllexport) int GetColorProfileFromHandle(void) { return 0; }
__declspec(dllexport) int CloseColorProfile(void) { return 1; }
