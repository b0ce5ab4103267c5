/* WinRT's UISettings, as far as Qt asks: the colours of a light theme with a blue accent. */
#include <windows.h>

typedef struct { void **methods; } Object;
typedef struct { BYTE alpha, red, green, blue; } Colour;

static const GUID UNKNOWN = {0, 0, 0, {0xc0, 0, 0, 0, 0, 0, 0, 0x46}};
static const GUID ACTIVATION_FACTORY = {0x35, 0, 0, {0xc0, 0, 0, 0, 0, 0, 0, 0x46}};
static const GUID UI_SETTINGS = {
    0x85361600, 0x1c63, 0x4627, {0xbc, 0xb1, 0x3a, 0x89, 0xe0, 0xbc, 0x9c, 0x55}};
static const GUID UI_SETTINGS_3 = {
    0x03021be4, 0x5254, 0x4781, {0x81, 0x94, 0x51, 0x68, 0xf7, 0xd0, 0x6d, 0x7b}};

/* Background, foreground, then the accent from darkest to lightest. */
static const Colour COLOURS[] = {
    {255, 255, 255, 255}, {255, 0, 0, 0},      {255, 0, 38, 66},
    {255, 0, 66, 117},    {255, 0, 90, 158},   {255, 0, 120, 215},
    {255, 66, 156, 227},  {255, 118, 185, 237}, {255, 166, 216, 255}};

static Object factory, settings, colours;

static HRESULT query(Object *self, const GUID *wanted, void **found)
{
    *found = IsEqualGUID(wanted, &UNKNOWN)              ? self
             : IsEqualGUID(wanted, &ACTIVATION_FACTORY) ? &factory
             : IsEqualGUID(wanted, &UI_SETTINGS)        ? &settings
             : IsEqualGUID(wanted, &UI_SETTINGS_3)      ? &colours
                                                        : NULL;
    return *found ? S_OK : E_NOINTERFACE;
}

static HRESULT activate(Object *self, Object **made)
{
    *made = &settings;
    return S_OK;
}

static HRESULT colour(Object *self, unsigned kind, Colour *found)
{
    if (kind >= ARRAYSIZE(COLOURS))
        return E_INVALIDARG;
    *found = COLOURS[kind];
    return S_OK;
}

static ULONG lives_on(void) { return 1; }
static HRESULT absent(void) { return E_NOTIMPL; }
static HRESULT never_changes(void) { return S_OK; }

#define INSPECTABLE query, lives_on, lives_on, absent, absent, absent
static Object factory = {(void *[]){INSPECTABLE, activate}};
static Object settings = {(void *[]){INSPECTABLE}};
static Object colours = {(void *[]){INSPECTABLE, colour, never_changes, never_changes}};

__declspec(dllexport) HRESULT DllGetActivationFactory(void *name, Object **found)
{
    *found = &factory;
    return S_OK;
}
