"""The stress gradient and the highly stressed surface and volume, from a stress model. The procedure is ours."""
