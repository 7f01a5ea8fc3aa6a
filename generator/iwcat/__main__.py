from iwcat.cli import main

main()
