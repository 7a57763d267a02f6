/* A library with the ABI of PCAN-Basic and one adapter, on USB channel 9. Tests steer it by the StandIn_ functions. */
#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

typedef struct { uint32_t ID; uint8_t MSGTYPE; uint8_t LEN; uint8_t DATA[8]; } TPCANMsg;
typedef struct { uint32_t ID; uint8_t MSGTYPE; uint8_t DLC; uint8_t DATA[64]; } TPCANMsgFD;
typedef struct { uint32_t millis; uint16_t millis_overflow; uint16_t micros; } TPCANTimestamp;

enum { OK = 0, QRCVEMPTY = 0x20, ILLHW = 0x1400, INITIALIZE = 0x4000000, ILLOPERATION = 0x8000000 };
enum { CHANNEL = 0x509, QUEUE = 256 };
enum mode { CLOSED, CLASSIC, FD };

static struct { uint32_t status; TPCANMsgFD message; uint64_t time; } queue[QUEUE];
static unsigned head, tail;
static enum mode mode;
static uint32_t state, opening;
static char calls[8192];

static void note(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(calls + strlen(calls), sizeof calls - strlen(calls), format, arguments);
    va_end(arguments);
}

static uint32_t open_as(uint16_t channel, enum mode wanted)
{
    if (channel != CHANNEL) return ILLHW;
    if (opening != OK) return opening;
    mode = wanted;
    return state = OK;
}

static uint32_t refusal(enum mode needed) { return mode == CLOSED ? INITIALIZE : mode == needed ? OK : ILLOPERATION; }

uint32_t CAN_Initialize(uint16_t channel, uint16_t btr0btr1, uint8_t type, uint32_t port, uint16_t interrupt)
{
    note("Initialize %X %04X %u %u %u;", channel, btr0btr1, type, port, interrupt);
    return open_as(channel, CLASSIC);
}

uint32_t CAN_InitializeFD(uint16_t channel, char *bitrate)
{
    note("InitializeFD %X %s;", channel, bitrate);
    return open_as(channel, FD);
}

uint32_t CAN_Uninitialize(uint16_t channel) { note("Uninitialize %X;", channel); mode = CLOSED; return OK; }

uint32_t CAN_GetStatus(uint16_t channel) { return channel == CHANNEL ? state : ILLHW; }

uint32_t CAN_ReadFD(uint16_t channel, TPCANMsgFD *message, uint64_t *time)
{
    if (refusal(FD)) return refusal(FD);
    if (head == tail) return QRCVEMPTY;
    *message = queue[head].message;
    *time = queue[head].time;
    return queue[head++].status;
}

uint32_t CAN_Read(uint16_t channel, TPCANMsg *message, TPCANTimestamp *time)
{
    if (refusal(CLASSIC)) return refusal(CLASSIC);
    if (head == tail) return QRCVEMPTY;
    TPCANMsgFD *next = &queue[head].message;
    uint64_t millis = queue[head].time / 1000;
    *message = (TPCANMsg){ next->ID, next->MSGTYPE, next->DLC };
    memcpy(message->DATA, next->DATA, 8);
    *time = (TPCANTimestamp){ (uint32_t)millis, millis >> 32, queue[head].time % 1000 };
    return queue[head++].status;
}

uint32_t CAN_Write(uint16_t channel, TPCANMsg *message)
{
    note("Write %X %02X %u %02X;", message->ID, message->MSGTYPE, message->LEN, message->DATA[7]);
    return refusal(CLASSIC) | state;
}

uint32_t CAN_WriteFD(uint16_t channel, TPCANMsgFD *message)
{
    note("WriteFD %X %02X %u %02X;", message->ID, message->MSGTYPE, message->DLC, message->DATA[11]);
    return refusal(FD) | state;
}

uint32_t CAN_SetValue(uint16_t channel, uint8_t parameter, void *buffer, uint32_t length)
{
    note("SetValue %02X %u %u;", parameter, *(uint32_t *)buffer, length);
    return OK;
}

uint32_t CAN_GetErrorText(uint32_t status, uint16_t language, char *buffer)
{
    snprintf(buffer, 256, "Text of %X in language %u.", status, language);
    return OK;
}

void StandIn_Queue(uint32_t status, uint32_t id, uint8_t type, uint8_t dlc, const uint8_t *data, uint64_t time)
{
    queue[tail].status = status;
    queue[tail].message = (TPCANMsgFD){ id, type, dlc };
    memcpy(queue[tail].message.DATA, data, 64);
    queue[tail++].time = time;
}

void StandIn_Set(uint32_t new_state, uint32_t new_opening) { state = new_state; opening = new_opening; }

const char *StandIn_Calls(void) { return calls; }
