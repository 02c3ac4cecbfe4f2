// Reads the current page through .NET's SerialPort, as a vendor's tool would.
using System;
using System.IO.Ports;

static class SerialTool
{
    static void Main(string[] arguments)
    {
        using (var port = new SerialPort(arguments[0], 115200) { DtrEnable = true, ReadTimeout = 30000 }) {
            port.Open();
            port.Write(new byte[] { 0x5A, 0xA5, 0x04, 0x83, 0x00, 0x14, 0x01 }, 0, 7);
            for (int i = 0; i < 9; i++)
                Console.Write("{0:x2}", port.ReadByte());
        }
    }
}
