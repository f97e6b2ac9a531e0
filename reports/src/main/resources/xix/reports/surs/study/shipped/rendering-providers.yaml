title: All rendering providers
extends: providers
subject: rendering_provider
