/* Prints, in hex, what the kernel's own headers make of an address and of some frames. */
#include <stdio.h>
#include <sys/socket.h>
#include <linux/can.h>
#include <linux/can/error.h>
#include <linux/can/raw.h>

static void print(const void *bytes, size_t count)
{
    for (size_t i = 0; i < count; i++)
        printf("%02X", ((const unsigned char *)bytes)[i]);
    printf("\n");
}

#define PRINT(type, ...) { static const struct type value = { __VA_ARGS__ }; print(&value, sizeof value); }

int main(void)
{
    PRINT(sockaddr_can, .can_family = AF_CAN, .can_ifindex = 7)
    PRINT(can_frame, .can_id = 0x356, .can_dlc = 2, .data = { 0x6E, 0x0B })
    PRINT(canfd_frame, .can_id = 0x356 | CAN_EFF_FLAG, .len = 12, .flags = CANFD_BRS | CANFD_FDF, .data = { [11] = 1 })
    PRINT(can_frame, .can_id = 0x356 | CAN_RTR_FLAG)
    PRINT(can_frame, .can_id = CAN_ERR_FLAG | CAN_ERR_CRTL, .can_dlc = 8, .data = { 0, CAN_ERR_CRTL_TX_PASSIVE })
    PRINT(can_frame, .can_id = CAN_ERR_FLAG | CAN_ERR_CRTL, .can_dlc = 8, .data = { 0, CAN_ERR_CRTL_RX_OVERFLOW })
    PRINT(can_frame, .can_id = CAN_ERR_FLAG | CAN_ERR_BUSOFF, .can_dlc = 8)
    PRINT(can_frame, .can_id = CAN_ERR_FLAG | CAN_ERR_RESTARTED, .can_dlc = 8)
    return 0;
}
